---
- name: Show the package
  ansible.builtin.debug:
    msg: "RESULT {{ platform_title }} {{ platform_package }}"
