- hosts: all
  tasks:
    - ansible.builtin.debug: {var: base_in_playbook}
