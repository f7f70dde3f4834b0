x: '{{ item }}'
