conf: /a
limit: 5
