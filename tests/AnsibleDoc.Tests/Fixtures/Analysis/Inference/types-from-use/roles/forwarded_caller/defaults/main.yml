app_port: ''
