web_db:
  port: 5432
  users: [{uid: 1}]  # error ANS8001 "lacks the required key"
web_tls: "False"  # warning ANS8009
WEB_PORT: 8080  # warning ANS8003
