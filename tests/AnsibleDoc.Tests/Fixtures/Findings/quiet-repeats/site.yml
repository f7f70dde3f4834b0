- hosts: all
  vars: {plugin: a}
  roles:
    - {role: net_a, net_a_early: true}
- hosts: all
  vars: {plugin: a}
  tasks:
    - ansible.builtin.include_role: {name: "net_{{ plugin }}", tasks_from: reset}  # message ANS5006
      when: plugin != 'a'
    - ansible.builtin.include_role: {name: "net_{{ plugin }}", tasks_from: reset}  # warning ANS5006
