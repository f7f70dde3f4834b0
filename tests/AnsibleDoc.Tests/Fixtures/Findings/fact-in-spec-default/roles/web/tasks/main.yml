- ansible.builtin.debug:
    msg:
      - "{{ web_host }}"
      - "{{ web_arch }}"
      - "{{ web_name }}"
