web_listen: 8080
web_log_file: /var/log/web/all.log
web_open_ports: true
web_rotate: true
web_owner: "{{ web_user | default('www') }}"
web_home: /srv
web_macros: []
web_workers: 4
