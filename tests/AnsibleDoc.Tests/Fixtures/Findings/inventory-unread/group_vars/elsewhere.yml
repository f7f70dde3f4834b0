web_port: 87
