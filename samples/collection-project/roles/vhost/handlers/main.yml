---
- name: Ask for a reload
  ansible.builtin.debug:
    msg: The server block changed. Reload nginx to apply it.
