- command: pidof web
  register: web_probe
- debug:
    msg: "{{ web_lost }} {{ web_inline | default('x') }} {{ web_chained }} {{ web_follows }} {{ web_secret }}"
