- hosts: web
  roles: [web]

- hosts: spare
  pre_tasks:
    - ansible.builtin.meta: end_host
      when: web_port == "none"
  roles: [web]
