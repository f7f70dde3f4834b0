argument_specs:
  main:
    required_if: [[web_tls, true, [web_cert]]]  # message ANS2017
    mutually_exclusive: [[web_port, web_socket]]  # message ANS2017
    options:
      web_port: {type: int, aliases: [listen]}  # message ANS2018
      web_socket: {type: path}
      web_tls: {type: bool}
      web_cert: {type: path}
      web_proxy: {type: dict, required_together: [[user, password]], options: {user: {}, password: {}}}
  install:
    options:
      web_version: {required: true, choices: [stable, latest]}
