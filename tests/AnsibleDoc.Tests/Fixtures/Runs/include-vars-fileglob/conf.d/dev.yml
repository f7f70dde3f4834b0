web_u: "{{ nope }}"
