- command: id
  register: out
- include_tasks: later.yml
