- hosts: web
  roles:
    - web  # warning ANS8006 "the hosts web2, web3 of inventory/hosts.ini lack it"
- hosts: db
  pre_tasks:
    - set_fact: {db_name: fallback}
      when: db_name is not defined
  roles:
    - db
