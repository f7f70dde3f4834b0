---
argument_specs:
  main:
    short_description: Runs the spool role
    description: Runs the spool role.
    options:
      spool_dir:
        description: The folder that holds mail until it is sent.
        type: path
        default: /var/spool/relay
        version_added: 1.2.0
      spool_mode:
        description: Who may read the queue.
        type: str
        default: "0750"
        version_added: 1.2.0
...
