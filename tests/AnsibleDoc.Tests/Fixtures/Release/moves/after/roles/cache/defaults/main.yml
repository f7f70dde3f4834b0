cache_size: 64
