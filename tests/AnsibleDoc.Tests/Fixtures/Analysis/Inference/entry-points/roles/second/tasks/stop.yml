- command: echo {{ a }}
  notify: Stop
