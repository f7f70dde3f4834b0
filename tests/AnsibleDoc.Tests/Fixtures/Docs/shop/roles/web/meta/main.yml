galaxy_info:
  author: The shop team
  description: Serves the shop.
  license: MIT
  min_ansible_version: "2.14"
  galaxy_tags: [web, shop]
  platforms:
    - name: Debian
      versions: [bookworm, trixie]
dependencies:
  - role: acme.shop.base
