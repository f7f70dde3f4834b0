- hosts: all
  gather_facts: false
  pre_tasks:
    - include_vars: "{{ item }}"
      with_fileglob: ["conf.d/*.yml"]
  roles: [web]
