m: cache
