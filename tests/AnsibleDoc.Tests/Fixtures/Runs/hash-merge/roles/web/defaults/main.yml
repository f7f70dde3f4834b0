web_all: "{{ web_conf }}"
