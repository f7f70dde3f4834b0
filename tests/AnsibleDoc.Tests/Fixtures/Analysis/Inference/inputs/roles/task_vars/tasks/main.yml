- debug: msg={{ a }}
  vars: {a: '{{ b }}', b: '{{ c }}'}
  when: b
