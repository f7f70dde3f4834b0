- debug:
    msg: "{{ web_port }}"
- debug:
    msg: "{{ web_size }}"
- debug:
    msg: "{{ web_state }}"
- debug:
    msg: "{{ web_users }}"
- debug:
    msg: "{{ web_key }}"
- debug:
    msg: "{{ web_owner | default(omit) }}"
