---
galaxy_info:
  author: The AnsibleDoc maintainers
  description: Creates the folders that the other roles work in.
  license: MIT
  min_ansible_version: "2.14"
  platforms:
    - name: Debian
      versions:
        - bookworm
# Three roles depend on this one. Without this, a spec would make Ansible skip it under --tags.
allow_duplicates: true
dependencies: []
