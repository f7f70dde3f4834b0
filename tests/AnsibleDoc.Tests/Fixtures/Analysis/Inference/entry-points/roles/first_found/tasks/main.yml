- include_tasks: '{{ item }}'
  with_first_found: ['{{ ansible_distribution }}-x.yml', any.yml]
