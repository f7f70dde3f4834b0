- debug:
    msg: "{{ web_fixed }}"
- debug:
    msg: "{{ web_still_read | default(5) }}"
- debug:
    msg: "{{ web_user.name }}"
- debug:
    msg: "{{ web_site.name }}"
- import_tasks: start.yml
