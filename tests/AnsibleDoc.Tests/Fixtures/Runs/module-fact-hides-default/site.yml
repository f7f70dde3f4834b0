- hosts: all
  gather_facts: false
  pre_tasks:
    - package_facts:
  roles: [report]
