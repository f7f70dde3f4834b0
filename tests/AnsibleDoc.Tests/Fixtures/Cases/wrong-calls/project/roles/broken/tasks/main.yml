---
- name: Show the port
  ansible.builtin.debug:
    var: broken_port
