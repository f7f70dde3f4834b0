web_token: ""
