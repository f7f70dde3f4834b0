argument_specs:
  main:
    short_description: A network
    options:
      net_a_early: {type: bool, description: Whether it is early.}
      net_a_link:
        type: dict
        description: The link.
        options:
          name: {type: str}  # warning ANS2022 "1 more"
          speed: {type: int}  # message ANS2022
