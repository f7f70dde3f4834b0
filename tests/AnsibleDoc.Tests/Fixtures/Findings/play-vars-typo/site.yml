- hosts: all
  vars:
    web_listen_prot: 8080  # warning ANS8003 "'web_listen_port'"
    web_for_a_script: true
    web_listen_ports: [80, 443]
  roles: [web]
  tasks:
    - debug: {msg: "{{ web_listen_ports }}"}

- hosts: all
  vars:
    web_listen_pory: 8080
    web_obsolete: true
  roles: [acme.httpd]

- hosts: all
  vars_files: [settings.yml]
  roles: [web]
