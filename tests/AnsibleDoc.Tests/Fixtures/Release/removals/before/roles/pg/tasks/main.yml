- debug:
    msg: "{{ pg_port }}"
- debug:
    msg: "{{ pg_user }}"
