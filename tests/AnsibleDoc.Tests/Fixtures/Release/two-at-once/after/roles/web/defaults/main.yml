web_listen: "{{ web_port | default(8080) }}"
web_mode: a
