web_port: {{ broken }}/x  # warning ANS1001
