argument_specs:
  main:
    options:
      redis_port: {type: int}
