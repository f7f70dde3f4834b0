---
- name: Make the spool
  ansible.builtin.file:
    path: "{{ spool_dir }}"
    mode: "{{ spool_mode }}"
    state: directory
