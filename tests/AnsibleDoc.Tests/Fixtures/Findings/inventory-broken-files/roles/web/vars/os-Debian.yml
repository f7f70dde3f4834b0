a: {{ b }}/c  # error ANS1001
