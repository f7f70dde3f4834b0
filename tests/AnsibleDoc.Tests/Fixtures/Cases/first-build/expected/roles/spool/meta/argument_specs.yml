---
argument_specs:
  main:
    short_description: Runs the spool role
    description: Runs the spool role.
    options:
      spool_dir:
        description: The folder that holds queued mail.
        type: path
        default: /var/spool/relay
      spool_mode:
        description: Who may read the queue.
        type: str
        default: "0750"
...
