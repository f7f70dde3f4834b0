- hosts: all
  gather_facts: false
  roles:
    - {role: web, vars: {web_port: 8080}}
    - {role: web, tags: second}
    - {role: db, db_port: 80.0}
    - {role: db, db_port: null}  # error ANS5001
    - {role: db, db_port: "{{ omit }}"}  # warning ANS5002 "2.18 and earlier"
  tasks:
    - ansible.builtin.include_role: {name: db, rescuable: false}  # warning ANS5027
