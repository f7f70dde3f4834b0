- hosts: all
  vars:
    a: {{ b }}/c  # warning ANS1001
