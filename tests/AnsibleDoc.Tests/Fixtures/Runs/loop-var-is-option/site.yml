- hosts: all
  gather_facts: false
  tasks:
    - include_role: {name: web}
      loop: [80, auto]
      loop_control: {loop_var: web_port}
