web_port: auto
