url: 'https://{{ host }}'
