- hosts: all
  gather_facts: false
  tasks:
    - include_tasks: one.yml
    - set_fact: {go: true}
    - include_tasks: one.yml
