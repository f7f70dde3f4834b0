- hosts: all
  tasks: [include_role: {name: called_with_extension, tasks_from: a.yml}]
