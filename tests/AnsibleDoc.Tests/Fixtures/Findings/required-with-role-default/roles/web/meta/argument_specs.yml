argument_specs:
  main:
    short_description: A test role
    options:
      web_mode: {type: str, required: true, description: The mode.}  # warning ANS2032
      web_name: {type: str, required: true, description: The name.}  # message ANS2032
      web_key: {type: str, required: true, description: The key.}
