argument_specs:
  main:
    short_description: Serves pages
    options:
      web_port: {type: int, default: 80, description: Where it listens.}
      web_tls: {type: bool, default: false, description: Whether it encrypts.}
      web_db:
        type: dict
        description: The database.
        options:
          host: {type: str, required: true, description: Its host.}
          port: {type: int, description: Its port.}
          users:
            type: list
            elements: dict
            description: Its accounts.
            options:
              name: {type: str, required: true, description: The login.}
              uid: {type: int, description: The number.}
