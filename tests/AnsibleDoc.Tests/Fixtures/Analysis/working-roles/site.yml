---
- name: Run roles that a careless spec would break
  hosts: localhost
  vars:
    site_name: shop
    site_result_var: answer
  roles:
    - role: site
      site_workers: auto
      site_colour: blue
    - role: platform
  tasks:
    - name: Call a second entry point
      ansible.builtin.include_role:
        name: platform
        tasks_from: report.yml
      vars:
        platform_title: Report
    - name: Show what the caller asked for
      ansible.builtin.debug:
        msg: "RESULT {{ answer }}"
