- debug:
    msg: "{{ repo_url }}"
- debug:
    msg: "{{ cache_size }}"
