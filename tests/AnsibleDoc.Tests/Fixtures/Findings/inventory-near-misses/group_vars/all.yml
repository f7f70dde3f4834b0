web_db: {host: db1}
