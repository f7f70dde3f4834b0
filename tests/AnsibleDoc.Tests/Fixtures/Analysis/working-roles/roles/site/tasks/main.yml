---
- name: Check the state
  ansible.builtin.assert:
    that: site_state in ['on', 'off']
- name: Load the platform's values
  ansible.builtin.include_vars: "{{ ansible_facts['system'] }}.yml"
- name: Count
  ansible.builtin.command: echo 3
  register: site_stats
  changed_when: false
- name: Show the settings
  ansible.builtin.debug:
    msg: "RESULT {{ lookup('template', 'summary.j2') }}"
- name: Show the users
  ansible.builtin.debug:
    msg: "RESULT {{ site_line }}"
  loop: "{{ site_users }}"
- name: Use the secrets
  ansible.builtin.debug:
    msg: "RESULT {{ site_token }} {{ site_key }} {{ site_certificate }}"
  when: site_tls
- name: Leave the answer
  ansible.builtin.set_fact:
    "{{ site_result_var }}": "{{ site_title }}"
