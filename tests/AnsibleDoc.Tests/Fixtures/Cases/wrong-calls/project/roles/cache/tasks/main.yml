---
- name: Start the cache
  ansible.builtin.command: cached -m {{ cache_size }} -p {{ cache_policy }}
