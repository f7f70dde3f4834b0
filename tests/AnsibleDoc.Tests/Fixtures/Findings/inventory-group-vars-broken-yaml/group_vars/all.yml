web_root: {{ web_home }}/www  # error ANS1001
