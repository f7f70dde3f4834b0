argument_specs:
  main:
    options:
      web_debug: { type: str }
