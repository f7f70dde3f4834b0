- ping:
  loop: [1, 2]
