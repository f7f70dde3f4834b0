x: '{{ ansible_system }}'
