argument_specs: {}  # warning ANS2026
