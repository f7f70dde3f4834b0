---
# The port.
site_port: 8080

# The document root.
site_root: /srv/www

# How many workers to start.
site_workers: 2

# The administrator's password.
site_admin_password: hunter2

# Seconds to wait.
site_timeout: 30

# The account to run as.
site_user: www
