- hosts: all
  gather_facts: false
  roles:
    - {role: web, vars: {web_port: 8080}}  # warning ANS5012 "ansible-core 2.14 and earlier"
    - {role: web, tags: second}
