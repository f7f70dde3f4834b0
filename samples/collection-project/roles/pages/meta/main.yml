---
galaxy_info:
  author: The AnsibleDoc maintainers
  description: Renders the pages of a static website.
  license: MIT
  min_ansible_version: "2.14"
  platforms:
    - name: Debian
      versions:
        - bookworm
dependencies:
  - role: workspace
