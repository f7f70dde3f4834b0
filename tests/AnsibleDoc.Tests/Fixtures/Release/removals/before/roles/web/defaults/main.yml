web_gone: 1
web_forgotten: 2
web_fixed: 3
web_spare: 4
web_spare_too: "{{ web_spare }}"
web_still_read: 5
web_site: { name: a, alias: b }
