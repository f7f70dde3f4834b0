web_port: ftp  # warning ANS8002 "the string 'ftp'"
web_sites:
  - name: shop
    prot: 80  # error ANS8001 "Did you mean 'port'?"
web_limits:
  files: many  # error ANS8001 "web_limits.files"
web_pin: hunter2  # error ANS8001 "is a string, but"
web_workers: "4"  # warning ANS8009 "without quotes"
web_tls: "no"
web_old: 1  # warning ANS8004 "web_port"
