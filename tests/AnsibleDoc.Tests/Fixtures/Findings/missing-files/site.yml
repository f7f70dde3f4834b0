- ansible.builtin.import_playbook: prepare.yml  # warning ANS5025
- ansible.builtin.import_playbook: acme.base.prepare
- hosts: all
  roles: [web]
  tasks:
    - ansible.builtin.import_tasks: finish.yml  # warning ANS5025
