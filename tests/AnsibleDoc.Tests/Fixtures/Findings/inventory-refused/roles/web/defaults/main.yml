web_debug: false
web_tls: true
web_workers: 2
