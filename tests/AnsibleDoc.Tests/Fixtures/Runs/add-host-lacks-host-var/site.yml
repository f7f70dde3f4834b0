- hosts: localhost
  gather_facts: false
  tasks:
    - add_host: {name: new, groups: made}
- hosts: made
  gather_facts: false
  roles: [web]
