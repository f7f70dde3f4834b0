- include_role: {name: forwarded}
  vars: {x: '{{ app_port }}'}
