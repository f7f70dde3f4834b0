- hosts: all
  roles:
    - {role: web, web_port: 1, web_root: /var, web_group: staff}  # message ANS5009
    - app
    - db
  tasks:
    - debug: var=web_for_plays
- hosts: all
  roles:
    - role: elsewhere
      vars:
        size: 1  # warning ANS5012
        colour: red
    - {role: elsewhere, colour: blue}
    - role: base
      base_name: "{{ base_name }}"  # warning ANS5011
      when: "{{ wanted }}"  # warning ANS5014
