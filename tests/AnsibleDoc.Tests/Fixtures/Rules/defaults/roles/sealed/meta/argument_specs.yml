argument_specs:
  main:
    options:
      sealed_home: {default: "/home/{{ sealed_user }}"}
