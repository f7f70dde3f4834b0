---
- hosts: all
  roles:
    - {role: site, tags: [site]}
    - {role: app, tags: [app]}
