- debug:
  msg: {{ lost }}
