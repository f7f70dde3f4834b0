web_conf: {b: "{{ later }}"}
