web_domian: shop.example  # warning ANS8003 "'web_domain'"
web_listen_prot: 8080  # warning ANS8003 "'web_listen_port'"
