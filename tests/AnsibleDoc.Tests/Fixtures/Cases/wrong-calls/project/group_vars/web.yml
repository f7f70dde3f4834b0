---
cache_policy: newest
