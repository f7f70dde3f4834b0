- hosts: all
  tasks:
    - debug: {var: web_expected_title}
