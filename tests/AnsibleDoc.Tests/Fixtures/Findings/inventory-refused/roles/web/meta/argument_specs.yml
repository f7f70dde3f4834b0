argument_specs:
  main:
    short_description: Sets up the web server.
    options:
      port: {type: int, description: A name that other hosts use otherwise.}
      web_port: {type: int, description: The port.}
      web_old: {type: int, description: The old port., deprecated: {why: Renamed., alternatives: web_port}}
      web_debug: {type: bool, description: Whether to log more.}
      web_tls: {type: bool, description: Whether to use TLS.}
      web_workers: {type: int, description: How many workers run.}
      web_pin: {type: int, no_log: true, description: The key's PIN.}  # message ANS2018
      web_mode: {type: str, choices: [fast, safe], description: The mode.}
      web_limits:
        # @values: {type: int}
        type: dict
        description: Limits by name.
      web_sites:
        type: list
        elements: dict
        description: The sites.
        options:
          name: {type: str, description: Its name.}
          port: {type: int, description: Its port.}
