---
- name: Start
  ansible.builtin.debug:
    msg: started
