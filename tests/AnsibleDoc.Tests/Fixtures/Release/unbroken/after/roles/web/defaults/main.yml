web_login: admin
ansible_user: "{{ web_login }}"
web_debug: false
