- include_vars: Debian.yml
  when: pkg is not defined
- debug: msg={{ pkg }}
