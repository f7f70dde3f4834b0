argument_specs:
  main:
    short_description: Set up a cache
    description:
      - Uses O(cache_size), B(not) C(a_b|c); see L(the guide,https://example.org/a b) and M(ansible.builtin.copy).
      - "Steps:\n* first\n* second\nDone, with V(x)s."
    options:
      cache_size: {type: int, default: 256, description: The size in MB.}
      cache_mode: {type: str, default: "0644", choices: ["0644", "0600"], description: "The I(mode), a | b."}
      cache_key: {type: str, no_log: true, description: The key.}
      cache_peers: {type: list, elements: str, default: [a, b c], description: [Other caches., In order.]}
      cache_limits:
        type: dict
        description: Limits.
        options:
          soft: {type: int, required: true, description: The lower one.}
          names: {type: list, elements: str, description: Names.}
