- hosts: all
  roles:
    - {role: pool, register: pool_result}  # warning ANS5024 "returns nothing"
    - {role: pool, with_items: [1, 2]}  # warning ANS5024 "include_role"
