- include_tasks: "{{ lookup('first_found', p) }}"
  vars: {p: {files: [a.yml], paths: [os]}}
