- import_playbook: plays/imported.yml  # error ANS1001 "plays/imported.yml:3"
- hosts: all
  vars_files: [vars/loaded.yml]
  roles: [web]
