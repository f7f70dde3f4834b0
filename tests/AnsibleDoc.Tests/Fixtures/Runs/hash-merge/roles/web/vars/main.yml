web_conf: {a: 1}
