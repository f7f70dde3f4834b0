web_port: 85  # warning ANS8008 "finds group_vars/webservers first"
