base_network: inner
base_motto: hello
base_page: "{{ lookup('template', 'templates/pub/.hidden/page.j2') }}"  # message ANS2015
base_in_playbook: 1
base_in_filter: 1
base_in_role_filter: 1
base_shared: 1
base_only_set: 1  # warning ANS5016
base_only_named: 1  # warning ANS5016
copied: 1  # message ANS5016
placeholder:  # message ANS5016
base__app__rules: []  # message ANS5016
