---
cache_policy: lru
cache_threads: 4
