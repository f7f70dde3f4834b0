- command: pidof web
  register: web_probe
