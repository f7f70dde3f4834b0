web_mode: fastest  # error ANS8001 "Use one of: 'fast', 'safe'"
