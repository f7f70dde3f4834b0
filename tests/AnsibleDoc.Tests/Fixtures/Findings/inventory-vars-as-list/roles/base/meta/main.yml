dependencies:
  - role: pool
    vars:
      - pool_name: first
        pool_note: leaks  # warning ANS5012
