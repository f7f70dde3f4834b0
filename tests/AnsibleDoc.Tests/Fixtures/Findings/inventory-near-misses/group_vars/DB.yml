ansible_user: deploy  # warning ANS8008
