web_u: ""
