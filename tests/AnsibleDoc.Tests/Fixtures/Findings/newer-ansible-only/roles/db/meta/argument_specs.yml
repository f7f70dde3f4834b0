argument_specs:
  main:
    short_description: A database
    options:
      db_port: {type: int, default: 5432, description: The port.}
