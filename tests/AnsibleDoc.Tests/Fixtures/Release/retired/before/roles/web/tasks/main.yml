- debug:
    msg: "{{ web_port }}"
- debug:
    msg: "{{ web_legacy }}"
