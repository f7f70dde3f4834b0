argument_specs:
  main:
    options:
      web_port: {type: int}
      web_size: {type: int}
      web_id: {type: int, required: true}
      web_mode: {choices: [a, b]}
      web_sites: {type: list, elements: dict, options: {name: {required: true}, port: {type: int}}}
      web_lost: {default: x}  # warning ANS2019
      web_inline: {default: x}
      web_listed: {}  # warning ANS2013
      web_chained: {}  # message ANS2013
      web_db: {type: dict, options: {host: {required: true}, port: {type: int}}}
