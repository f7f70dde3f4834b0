web_port: 80
web_size: 1
web_state: present
web_users: []
web_key: old-secret
web_unread: 1
