---
- name: Load the platform's values
  ansible.builtin.include_vars: "{{ ansible_facts['system'] }}.yml"
- name: Pick the package
  ansible.builtin.set_fact:
    platform_package: "{{ __platform_package }}"
  when: platform_package is not defined
- name: Report
  ansible.builtin.include_tasks: report.yml
  vars:
    platform_title: Setup
