# @tag flush:description: Empties <b>the</b> cache.
# @todo bug: Restarts are slow.
# @todo default: Tidy up.
- ansible.builtin.debug:
    msg: "{{ cache_size }} {{ cache_mode }} {{ cache_on }} {{ cache_peers }} {{ cache_banner }} {{ cache_limits }} {{ cache_key }}"
  tags: [flush, report]
