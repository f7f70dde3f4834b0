cache_size: 1
