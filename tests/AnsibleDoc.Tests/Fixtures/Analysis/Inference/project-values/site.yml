- hosts: all
  roles: [standalone, tied]
