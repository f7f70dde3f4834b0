- include_vars: {file: Debian.yml, name: os}
- set_fact: {'{{ item.key }}': '{{ item.value }}'}
  with_dict: '{{ os }}'
  when: not lookup('varnames', '^' + item.key + '$')
- template: src=a.j2 dest={{ conf }}
