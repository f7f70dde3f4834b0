---
galaxy_info:
  description: Relays mail to one upstream server.
  min_ansible_version: "2.14"
  platforms:
    - name: Debian
      versions: [bookworm]
dependencies:
  - spool
