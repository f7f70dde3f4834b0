- hosts: all
  gather_facts: false
  pre_tasks:
    - package_facts:
    - getent: {database: passwd, key: root}
  roles: [report]
