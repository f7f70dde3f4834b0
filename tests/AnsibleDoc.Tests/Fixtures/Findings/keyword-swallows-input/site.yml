- hosts: localhost
  gather_facts: false
  roles:
    - {role: web, port: 8080}  # warning ANS5023
    - {role: web, name: shop}  # warning ANS5023
    - {role: web, timeout: 5}  # warning ANS5023
    - {name: web, become: false}
