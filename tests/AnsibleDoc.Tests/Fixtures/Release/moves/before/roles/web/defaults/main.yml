repo_url: https://example.com
cache_size: 64
