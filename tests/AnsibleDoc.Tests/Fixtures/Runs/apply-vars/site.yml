- hosts: all
  gather_facts: false
  tasks:
    - include_role:
        name: web
        apply:
          vars: {web_port: auto}
