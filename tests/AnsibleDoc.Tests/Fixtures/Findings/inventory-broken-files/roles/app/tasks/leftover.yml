- debug:
    msg: {{ b }}/c  # warning ANS1001
