web_joined: 4
web_nested: 4
web_lowered: 4
web_split: 4
web_included: 4
web_given: 4
