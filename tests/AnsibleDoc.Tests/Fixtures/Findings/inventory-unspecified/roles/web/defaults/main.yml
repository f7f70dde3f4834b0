web_debug: false
web_workers: 2
web_memory: 0
web_password: false
web_limits: {files: 1}
web_cli_download_url: ""
