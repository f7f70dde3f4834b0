web_port: 86  # warning ANS8008 "Did you mean 'webservers'?"
