- ping:
  register: x
