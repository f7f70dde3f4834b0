# Network settings.
proxy_port: 80
proxy_address: any

# The user that runs the service.
proxy_user: www
proxy_group: www

# Name and password for the database.
proxy_db_name: proxy
proxy_db_password: ""

# Controls whether metrics are served.
proxy_metrics: true
proxy_metrics_path: /metrics

# Where to report.
# proxy_upstream: hub
proxy_verbose: true # Log each request.

# The limits of a client. For example:
# proxy_limits:
#   rate: 5
proxy_limits: {}

# renovate: datasource=docker depName=proxy
proxy_version: 1.0.0

# To change it:
# 1. Stop it
# 2. Start it
proxy_mode: fast

## Storage
# Where the data lives
# Must exist already
proxy_data: /srv

# Cache
proxy_state: present # or absent

# Remove backwards compatibility in 4.0
proxy_old: 1

# "{{ proxy_old | int }}"
proxy_older: 1

# Make one with:
# - pwgen 64
# Keep it secret.
proxy_token: ""

# How long to wait for an answer.
proxy_timeout: 5
proxy_retries: 3

# The admin account that the installer made.
proxy_admin_home: /root
proxy_admin_shell: sh
