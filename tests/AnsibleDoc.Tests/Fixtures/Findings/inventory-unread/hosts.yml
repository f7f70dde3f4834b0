webservers:
  hosts:
    web1:
  vars:
    web_port: 81  # warning ANS8007 "group_vars/webservers/b.yml:1"
