---
# The port to listen on.
vhost_port: 8080

# Other host names that the site answers to.
vhost_aliases: []

# Whether to serve HTTPS. It needs O(vhost_certificate_file) and O(vhost_key_file).
vhost_tls_enabled: false

# Headers to add to every response, by name.
vhost_headers:
  X-Content-Type-Options: nosniff
