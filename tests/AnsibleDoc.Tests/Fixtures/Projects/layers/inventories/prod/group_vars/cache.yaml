m: hidden by cache.yml
