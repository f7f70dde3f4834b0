# @var cache_size:description: >
# The size  in MB,
# for each host.\
#
# It may grow.
# @end
# @var cache_size:example: $ [512, {"unit": "GB"}]
cache_size: 256
cache_mode: "0644"
cache_on: yes
# @var cache_peers:deprecated:
cache_peers: [a, "b c"]
cache_banner: |
  One
  Two
cache_limits:
  soft: 1
  names:
    - it's
    - "{{ cache_mode }}"
cache_key: correct-horse-battery
