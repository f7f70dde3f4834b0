- hosts: all
  gather_facts: false
  module_defaults:
    debug: {verbosity: 0}
  roles:
    - role: web
      timeout: "{{ later }}"
