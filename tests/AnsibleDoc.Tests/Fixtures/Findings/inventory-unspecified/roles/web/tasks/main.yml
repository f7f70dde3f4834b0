- debug: {msg: "{{ web_workers | int }} {{ web_memory }} {{ web_limits.files }} {{ web_cli_download_url }}"}
  when: web_debug | bool
- debug: {msg: "{{ web_password }}"}
  when: web_password != false
