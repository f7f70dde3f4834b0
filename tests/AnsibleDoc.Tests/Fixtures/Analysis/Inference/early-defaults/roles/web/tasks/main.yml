- command: echo {{ given }}
  register: stats
- include_vars: late.yml
