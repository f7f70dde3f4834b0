- debug:
    msg: "{{ tmp_ignored }} {{ in_vars }} {{ optional | default(1) }}"
