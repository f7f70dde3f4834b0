---
argument_specs:
  main:
    short_description: Roles for a small mail relay
    description: Roles for a small mail relay.
    author:
      - The demo maintainers
    options:
      spool_dir:
        description: The folder that holds queued mail.
        type: path
        default: /var/spool/relay
        version_added: 1.2.0
      spool_mode:
        description: Who may read the queue.
        type: str
        default: "0750"
        version_added: 1.2.0
...
