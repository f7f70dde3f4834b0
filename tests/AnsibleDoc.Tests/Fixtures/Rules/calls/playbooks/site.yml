- hosts: all
  roles:
    - {role: server, web_port: "8080", tags: web, become: true}
    - {role: server, listen: http}  # error ANS5001
    - {role: server, ansible_user: root}  # error ANS5003
    - {role: server, web_port: 80.0}  # warning ANS5002
    - {role: server, web_port: http, when: false}  # message ANS5022
    - {role: server, web_proxy: {user: a}}  # error ANS5001
    - {role: server, web_tls: "yes"}  # warning ANS5008
    - {role: server, web_socket: /run/web}
    - {role: server, web_socket: /run/web, web_port: 1}  # warning ANS5008
    - servr  # warning ANS5005
    - elsewhere
- hosts: all
  vars:
    web_port: http  # error ANS5001
  roles: [server]
- hosts: all
  vars_files: [ports.yml]
  vars:
    web_port: later  # warning ANS5002
  roles: [server]
