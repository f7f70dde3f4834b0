web_name: www
web_home: "/srv/{{ web_name }}"
web_modes: [a, b]
web_pid: "1"
web_zone: ""
web_count: "{{ web_modes | length }}"
