---
- name: Serve
  hosts: web
  roles:
    - {role: cache, cache_size: large}
    - {role: cache, cache_size: 64, cache_polcy: lru}
