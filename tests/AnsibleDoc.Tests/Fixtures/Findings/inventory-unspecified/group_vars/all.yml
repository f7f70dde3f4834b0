web_debug: sometimes  # warning ANS8002 "true or false."
web_workers: many  # warning ANS8002 "a number"
web_memory: 2gb
web_password: hunter2
web_limits: [files]  # warning ANS8002 "a mapping"
web_cl_download_url: x  # warning ANS8003 "web_cli_download_url"
