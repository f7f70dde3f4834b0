- hosts: webservers
  vars:
    web_title: From the play
  roles: [web, acme.web_extras]
  tasks:
    - debug: {msg: "{{ web_read_by_the_play }}"}
