web_vhosts: {name: shop}  # warning ANS8002 "a mapping"
