- include_role: {name: common, tasks_from: unit}
  vars: {_user: '{{ user }}', _note: '{{ note }}'}
