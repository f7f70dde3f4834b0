- hosts: web
  roles: [acme.nginx, acme.data.redis]
