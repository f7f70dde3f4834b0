dependencies:
  - role: base
    vars: {base_name: app}  # warning ANS5012
