repo_url: https://example.com
