- hosts: all
  roles:
    - {role: server, web_port: http}  # message ANS5001
    - acme.site.missing  # message ANS5005
