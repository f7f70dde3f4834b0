---
vhost_server_name: www.example.com
vhost_aliases:
  - example.com
