- hosts: all
  pre_tasks:
    - meta: clear_facts
  roles: [web]
