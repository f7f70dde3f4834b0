argument_specs: {main: {options: {}}}  # warning ANS2026
