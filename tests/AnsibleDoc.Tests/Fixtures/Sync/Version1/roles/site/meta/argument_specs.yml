---
argument_specs:
  main:
    short_description: Serves a site
    options:
      site_admin_password:
        description: The administrator's password.
        type: str
        default: hunter2
        version_added: 1.0.0
      site_db:
        description: The database for site.
        type: str
        required: true
        version_added: 1.0.0
      site_hosts:
        description: The list of hosts.
        type: list
        elements: str
        required: true
        version_added: 1.0.0
      site_port:
        description: The port.
        type: int
        default: 8080
        version_added: 1.0.0
      site_root:
        description: Where the pages are.
        type: str
        default: /srv/www
        version_added: 1.0.0
      site_timeout:
        description: How long a request may take.
        type: int
        default: 30
      site_user:
        default: www
        description: The account to run as.
        type: str
        version_added: 1.0.0
      site_workers:
        description: How many workers to start.
        type: int
        default: 2
        version_added: 1.0.0
