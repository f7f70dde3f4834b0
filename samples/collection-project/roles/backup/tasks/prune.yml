---
- name: Find old archives
  ansible.builtin.find:
    paths: "{{ workspace_root }}/backups"
    patterns: "*.tar.gz"
    age: "{{ backup_keep_days }}d"
  register: backup_expired

- name: Delete old archives
  ansible.builtin.file:
    path: "{{ item.path }}"
    state: absent
  loop: "{{ backup_expired.files }}"
  loop_control:
    label: "{{ item.path | basename }}"
