---
argument_specs:
  main:
    short_description: Runs the common role
    description: Runs the common role.
    options:
      common_motd:
        description: The greeting.
        type: str
        default: hello
        version_added: 1.0.0
...
