---
argument_specs:
  main:
    short_description: Run a cache
    options:
      cache_size: {type: int, required: true, description: The size in megabytes.}
      cache_policy: {choices: [lru, lfu], default: lru, description: What to evict first.}
      cache_threads:
        description: The threads for cache.
        type: int
        default: 4
