- hosts: all
  module_defaults:
    setup: {gather_subset: ['!all']}
  roles: [web]
