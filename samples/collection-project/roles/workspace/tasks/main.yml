---
- name: Create the folders
  ansible.builtin.file:
    path: "{{ workspace_root }}/{{ item }}"
    state: directory
    mode: "{{ workspace_mode }}"
    group: "{{ workspace_group | default(omit) }}"
  loop: "{{ __workspace_folders }}"
