- debug:
    msg: "{{ web_token }}"
  when: inventory_hostname == 'one'
