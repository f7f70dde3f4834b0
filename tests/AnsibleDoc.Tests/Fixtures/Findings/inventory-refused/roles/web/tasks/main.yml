- debug:
    msg: "{{ web_port | d(web_old) | d(port) | d(80) }} {{ web_mode | d }} {{ web_pin | d }} {{ web_limits | d }} {{ web_sites | d }}"
- debug: {msg: "{{ web_workers + 1 }}"}
  when: web_debug
- debug: {msg: TLS}
  when: web_tls | bool
