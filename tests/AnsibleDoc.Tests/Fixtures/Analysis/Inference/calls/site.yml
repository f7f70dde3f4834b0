- hosts: all
  roles: [{role: inline, extra: 1, ansible_user: u}]
- hosts: all
  vars: {x: '{{ out.ping }}'}
  roles: [needs_own_task]
- hosts: all
  roles: [{role: default_replaced, vars: {url: x}}]
- hosts: all
  pre_tasks:
    - set_fact: {found: 1}
  roles: [{role: after_play_task, x: '{{ found }}'}]
- hosts: all
  roles: [{role: condition_on_item, when: item > 1}]
