- ansible.builtin.debug: {msg: "{{ web_port }} {{ web_db }}"}
  when: web_tls
