# web_domain: shop.example  # warning ANS8006 "a comment is no definition"
other: 1
