- template: {src: '{{ item }}.j2', dest: /a}
  loop: [a]
