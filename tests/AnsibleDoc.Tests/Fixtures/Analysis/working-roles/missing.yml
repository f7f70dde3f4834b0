---
- name: Leave out a required option
  hosts: localhost
  gather_facts: true
  roles:
    - role: site
      vars:
        site_result_var: answer
