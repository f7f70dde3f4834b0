---
argument_specs:
  main:
    short_description: Contradict itself
    options:
      broken_port: {type: int, required: true, default: 80, description: A port.}
