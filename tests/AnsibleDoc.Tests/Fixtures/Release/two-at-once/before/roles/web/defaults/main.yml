web_port: 80
web_mode: a
