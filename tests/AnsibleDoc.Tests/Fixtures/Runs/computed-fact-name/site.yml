- hosts: all
  gather_facts: false
  vars:
    site: prod
    service: web
    overrides: "{{ by_site[site] }}"
    by_site:
      prod: {web_workers: auto}
  pre_tasks:
    - set_fact:
        "{{ item.key }}": "{{ item.value }}"
      loop: "{{ overrides | dict2items }}"
    - set_fact:
        "{{ service }}_gzip": sometimes
  roles: [web]
