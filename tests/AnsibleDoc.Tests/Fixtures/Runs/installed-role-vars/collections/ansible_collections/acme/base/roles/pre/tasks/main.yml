- debug:
    msg: "pre"
