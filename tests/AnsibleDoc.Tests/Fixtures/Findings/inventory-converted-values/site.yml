- hosts: localhost
  gather_facts: false
  roles:
    - {role: web, web_wipe: "false", web_names: one}  # warning ANS8009 "counts any string", warning ANS8009 "needs a list"
