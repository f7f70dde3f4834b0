web_workers: 2
web_gzip: true
