web_mode: fast
web_name: ""
web_key: "{{ undef() }}"
