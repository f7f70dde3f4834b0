web_port: 8080
log_file: /var/log/web.log
web_firewall: true
web_stats: true
web_user: www
web_root: /srv
web_macros: "{{ macros | default([]) }}"
web_workers: 4
web2_workers: 4
