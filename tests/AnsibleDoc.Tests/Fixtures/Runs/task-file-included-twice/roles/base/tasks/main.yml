- debug:
    msg: "base"
  when: go | default(false)
