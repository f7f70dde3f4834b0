- debug:
    msg: "a"
