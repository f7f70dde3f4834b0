web_port: 83
