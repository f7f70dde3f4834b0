- debug:
    msg: "{{ postgres_port }}"
- debug:
    msg: "{{ postgres_user }}"
