---
- name: Greet
  ansible.builtin.debug:
    msg: "{{ common_motd }}"
