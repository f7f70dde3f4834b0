---
argument_specs:
  flush:
    short_description: Send all queued mail
    options:
      relay_flush_domain: {type: str, description: Only mail for this domain.}
