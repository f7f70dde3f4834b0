web_port: none  # warning ANS8002
