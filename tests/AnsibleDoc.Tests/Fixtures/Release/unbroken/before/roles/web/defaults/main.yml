web_tls: plain
web_login: admin
web_debug: false
