- hosts: all
  roles:
    - role: web
      web_ports:
        http: 80
        https: secure  # warning ANS2031
