argument_specs:
  main:
    short_description: Sets up the web server.
    options:
      web_port: {type: int, description: The port.}
      web_workers: {type: int, description: How many workers run.}
