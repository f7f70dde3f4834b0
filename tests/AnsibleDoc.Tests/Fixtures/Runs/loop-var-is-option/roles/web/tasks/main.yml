- debug:
    msg: "{{ web_port }}"
