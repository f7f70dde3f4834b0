- hosts: all
  gather_facts: false
  roles: [acme.base.pre, web]
