- command: id
  register: r
  changed_when: a
  failed_when: r.rc > b
  until: c
- assert: {that: [d > 1]}
- debug: var=e
