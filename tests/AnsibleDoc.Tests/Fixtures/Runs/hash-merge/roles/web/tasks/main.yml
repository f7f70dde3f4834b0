- set_fact: {later: 2}
- debug:
    msg: "{{ web_all }}"
