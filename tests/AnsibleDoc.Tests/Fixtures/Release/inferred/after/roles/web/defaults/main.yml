web_tunnel: "no"
web_hosts: [localhost]
web_respelled: 8080
web_debug: false
web_version: "1.1"
web_url: "{{ web_name | lower }}"
web_mode: a
web_level: low
