- debug:
    msg: "{{ cache_size }}"
