- debug:
    msg: "{{ web_u }}"
  when: false
