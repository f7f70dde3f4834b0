- hosts: all
  roles: [listed]
  tasks:
    - include_role: {name: included}
    - include_role: {name: included_with_tag}
      tags: app
