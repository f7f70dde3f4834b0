argument_specs:
  main:
    options:
      web_port: { type: int, required: true }
      web_size: { type: float, deprecated: { alternative: web_limit } }
      web_state: { choices: [present, absent] }
      web_owner: { required: true }
      web_key: { no_log: true }
      web_users:
        type: list
        elements: dict
        options:
          name: { required: true }
          account: { aliases: [login] }
          uid: { type: int }
          group: { choices: [staff, wheel] }
          home: {}
