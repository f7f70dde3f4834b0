- hosts: all
  gather_facts: false
  vars:
    pair: web_split=auto
    given: {web_given: auto}
  pre_tasks:
    - set_fact:
        "{{ 'web_' ~ item.key }}": "{{ item.value }}"
      with_dict: {joined: auto}
    - set_fact:
        "{{ item[0] }}_{{ item[1] }}": auto
      with_nested: [[web], [nested]]
    - set_fact:
        "{{ item | lower }}": auto
      loop: [WEB_LOWERED]
    - set_fact:
        "{{ pair.split('=')[0] }}": "{{ pair.split('=')[1] }}"
    - include_tasks: set.yml
      loop: [web_included]
    - set_fact:
      args: "{{ given }}"
  roles: [web]
