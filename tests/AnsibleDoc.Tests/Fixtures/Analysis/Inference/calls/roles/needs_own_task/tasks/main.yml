- ping:
  register: out
- debug: msg={{ x }}
