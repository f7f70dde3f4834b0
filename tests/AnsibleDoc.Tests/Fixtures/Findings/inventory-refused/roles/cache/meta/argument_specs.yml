argument_specs:
  main:
    short_description: Sets up the cache.
    options:
      cache_size: {type: int, description: The size.}
