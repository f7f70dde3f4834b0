main: {options: {}}  # warning ANS2026
