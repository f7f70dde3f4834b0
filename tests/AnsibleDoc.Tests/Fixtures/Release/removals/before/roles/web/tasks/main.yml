- debug:
    msg: "{{ web_gone }}"
- debug:
    msg: "{{ web_forgotten }}"
- debug:
    msg: "{{ web_fixed }}"
- debug:
    msg: "{{ web_still_read }}"
- debug:
    msg: "{{ web_user.name }}"
- debug:
    msg: "{{ web_user.shell }}"
- debug:
    msg: "{{ web_site.name }}"
- set_fact:
    web_url: http://localhost
- command: "true"
  register: web_unread
