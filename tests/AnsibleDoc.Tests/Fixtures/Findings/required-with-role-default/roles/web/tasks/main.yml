- ansible.builtin.debug:
    msg:
      - "{{ web_mode }}"
      - "{{ web_name }} {{ web_key }}"
