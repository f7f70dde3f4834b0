- include_role: {name: lazy_argument}
  vars: {x: '{{ cert }}'}
