x: '{{ port }}'
