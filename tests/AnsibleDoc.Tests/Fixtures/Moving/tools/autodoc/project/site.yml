# @meta author: The site team
# @todo plays # Split them.

- hosts: all
  roles: [web]
