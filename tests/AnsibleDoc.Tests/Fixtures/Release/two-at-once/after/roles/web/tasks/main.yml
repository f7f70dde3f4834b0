- assert:
    that: web_mode in ['a', 'c']
- debug:
    msg: "{{ web_listen }}"
