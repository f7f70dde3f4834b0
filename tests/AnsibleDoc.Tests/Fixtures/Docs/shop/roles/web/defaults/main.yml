web_port: 8080
web_mode: tls
web_headers:
  # Old browsers need this one.
  X-Frame-Options: DENY
  Content-Security-Policy: "default-src 'self'"

# Made on first use, and kept in :file:`secrets/web`. See `the notes <https://example.org/notes>`_.
web_token: "{{ lookup('password', 'secrets/web') }}"
