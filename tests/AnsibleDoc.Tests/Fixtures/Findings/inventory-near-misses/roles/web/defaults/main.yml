web_port: 80
web_tls: false
