- set_fact:
    web_port: "{{ web_port | int + 1 }}"  # warning ANS5010
    web_root: "{{ web_root | default('/srv') }}"
- set_fact: {web_group: www}
  when: web_group is not defined
- debug:
    msg: "{{ web_timeout }} {{ web_user }} {{ web_loop }} {{ web_ipv4 }} {{ web_ipv6 }}"
- debug: var=web_timout  # warning ANS5017
  when: "{{ web_port }} > 1"  # warning ANS5014
  register: web-result  # warning ANS5015
- debug:
    msg: "{{ web__sites + web_sites | default([]) }}"
