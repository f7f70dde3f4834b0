nginx_prot: 80  # warning ANS8003 "an input of the role 'acme.nginx'"
redis_port: default  # error ANS8001 "'acme.data.redis'"
