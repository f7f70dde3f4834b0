- ansible.builtin.debug:
    msg:
      - "{{ port|default(80) }}"
      - "{{ name | default(1) }} {{ timeout | default(1) }}"
