- hosts: all
  tasks:
    - ansible.builtin.set_fact: {everywhere: 1}
- hosts: localhost
  tasks:
    - ansible.builtin.command: git describe
      register: described
- hosts: db
  roles: [db]
- hosts: web
  roles:
    - web  # warning ANS5029 "undefined on 'web1', 'web2'"
  tasks:
    - ansible.builtin.debug: {msg: "{{ described.stdout }}"}  # warning ANS5029 "site.yml:7"
    - ansible.builtin.debug: {msg: "{{ hostvars['localhost'].described.stdout }} {{ everywhere }}"}
    - ansible.builtin.debug: {msg: "{{ described | default('') }}"}
    - ansible.builtin.debug: {msg: "{{ db_address }}"}
      when: "'db' in group_names"
- hosts: db1
  tasks:
    - ansible.builtin.debug: {msg: "{{ db_address }}"}
