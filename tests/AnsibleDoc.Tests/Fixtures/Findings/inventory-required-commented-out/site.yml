- hosts: all
  gather_facts: false
  roles: [web]  # message ANS5009
