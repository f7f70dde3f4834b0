argument_specs:
  install: {options: {}}
