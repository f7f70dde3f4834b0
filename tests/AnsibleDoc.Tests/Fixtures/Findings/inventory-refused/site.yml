- hosts: web
  vars_files: [vars/shared.yml]
  roles: [web]
- hosts: cache
  roles:
    - {role: cache, when: use_cache}
