web_token: "{{ token }}"
