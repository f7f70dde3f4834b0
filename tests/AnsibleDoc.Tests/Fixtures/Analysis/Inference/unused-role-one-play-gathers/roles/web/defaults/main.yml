web_tls: false
web_cert_name: "{{ ansible_facts.distribution }}"
