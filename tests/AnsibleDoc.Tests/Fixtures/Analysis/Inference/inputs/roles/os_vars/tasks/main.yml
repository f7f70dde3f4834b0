- include_vars: '{{ ansible_os_family }}.yml'
- set_fact: pkg={{ __pkg }}
  when: pkg is not defined
- debug: msg={{ pkg }}{{ own }}
