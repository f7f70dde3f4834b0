---
- name: Say so
  ansible.builtin.debug:
    msg: Rotated
