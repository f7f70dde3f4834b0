---
vhost_port: 8081
vhost_aliases:
  - example.com
