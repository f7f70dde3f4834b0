web_port: 80
web_legacy: false
