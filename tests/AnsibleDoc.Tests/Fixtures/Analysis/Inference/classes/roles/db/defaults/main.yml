db_port: 1
