- debug:
    msg: "a"
  timeout: 5
