argument_specs:
  main:
    options:
      web_users:
        type: dict
        # @values:
        #   type: dict
        #   options:
        #     uid: {type: int, required: true}
        #     shell: {type: string}  # warning ANS2002
        #     quotas:
        #       type: dict
        #       # @values: {type: bytes}
        description: Accounts.
      web_ports: {type: dict}
        # @values: {type: int}
      web_plain:
        type: dict
      web_broken:
        type: dict
        # @values: int  # warning ANS2030
      web_name:
        type: str
        # @values: {type: int}  # warning ANS2030
