---
site_workers: auto
site_hosts:
  example.com: {}
