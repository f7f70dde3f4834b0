web_address: ":443"
