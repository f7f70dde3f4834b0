- include_tasks: main.yml
  when: again
- debug: msg={{ a }}
