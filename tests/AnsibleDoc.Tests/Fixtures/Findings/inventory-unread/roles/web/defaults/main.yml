web_port: 80
web_title: Shop
web_site: shop
