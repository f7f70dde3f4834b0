galaxy_info:
  description: Prepares a host.
