dependencies:
  - shared
  - may_repeat
  - {role: shared_with_parameters, owner: db}
