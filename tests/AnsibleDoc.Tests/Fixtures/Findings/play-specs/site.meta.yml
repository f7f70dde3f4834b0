argument_specs:
  First:
    short_description: The first play
    options:
      site_name:
        description: Such as {{ item }}.  # error ANS2009
  bare: {short_description: The second play}
