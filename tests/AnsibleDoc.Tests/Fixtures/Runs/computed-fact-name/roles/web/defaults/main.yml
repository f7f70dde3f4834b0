web_workers: 2
web_gzip: true
web_port: 80
