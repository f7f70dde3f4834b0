- hosts: all
  gather_facts: false
  roles:
    - role: web  # message ANS5009
      web_domian: shop.example  # warning ANS5004 "Did you mean 'web_domain'?"
      web_vhosts: {name: shop}  # warning ANS5022 "Give a list."
    - role: web
      web_domain: blog.example
      web_vhosts: [{name: blog}]
