web_forgotten: 2
web_site: { name: a, alias: b }
