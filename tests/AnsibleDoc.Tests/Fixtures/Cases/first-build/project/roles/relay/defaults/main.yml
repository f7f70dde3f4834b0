---
# The port to listen on.
relay_port: 25

# Networks that may send without a login.
relay_networks:
  - 127.0.0.0/8

relay_tls: true
relay_message_size: 10240000
relay_banner: "{{ ansible_facts.hostname }} ready"

# How much to log.
relay_log_level: info
