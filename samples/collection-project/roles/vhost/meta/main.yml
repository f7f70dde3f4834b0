---
galaxy_info:
  author: The AnsibleDoc maintainers
  description: Writes an nginx server block that serves the website.
  license: MIT
  min_ansible_version: "2.14"
  platforms:
    - name: Debian
      versions:
        - bookworm
dependencies:
  - role: workspace
