web_port: 80
web_timeout: 5
web_user: www  # warning ANS5013
web_loop: "{{ web_loop | default(1) }}"  # warning ANS5011
web_lent: 1
web_for_plays: 1
web_unused: 1  # warning ANS5016
web_quiet: 1  # noqa: ANS5016
web_version: "{{ ansible_local.web.version | default(0) }}"  # message ANS5016
web__sites: []
web_ipv4: ""
web-server: a  # warning ANS5015, warning ANS5016
