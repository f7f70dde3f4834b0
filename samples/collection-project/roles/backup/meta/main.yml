---
galaxy_info:
  author: The AnsibleDoc maintainers
  description: Archives the website, drops old archives, and restores one on request.
  license: MIT
  min_ansible_version: "2.14"
  platforms:
    - name: Debian
      versions:
        - bookworm
dependencies:
  - role: workspace
