- include_role:
    name: repo
