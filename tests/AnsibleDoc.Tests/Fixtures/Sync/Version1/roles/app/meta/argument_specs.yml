---
argument_specs:
  main:
    short_description: Runs the app role
    description: Runs the app role.
    options: {}
...
