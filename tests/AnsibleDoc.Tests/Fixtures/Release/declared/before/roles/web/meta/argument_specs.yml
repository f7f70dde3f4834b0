argument_specs:
  main:
    options:
      web_port: { type: str }
      web_size: { type: int }
      web_state: { choices: [present, absent, latest] }
      web_owner: {}
      web_key: {}
      web_users:
        type: list
        elements: dict
        options:
          name: {}
          login: {}
          shell: {}
          uid: { type: raw }
          group: { choices: [staff] }
      web_unread: { type: int }
