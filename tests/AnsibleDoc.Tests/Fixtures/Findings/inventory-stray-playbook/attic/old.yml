- hosts: all
  roles: [web]
  tasks:
    - ansible.builtin.wait_for:
        port: {{ item }}  # warning ANS1001
