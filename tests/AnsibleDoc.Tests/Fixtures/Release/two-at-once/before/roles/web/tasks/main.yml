- assert:
    that: web_mode in ['a', 'b']
- debug:
    msg: "{{ web_port }}"
