shared: &text {type: str}
argument_specs:
  description: A role.  # error ANS2008
  listed: [a]  # error ANS2001
  empty:
  main:
    short_description:  # error ANS2001
    descripton: Typo.  # warning ANS2020
    x-owner: team
    examples: "- import_role: {name: web}"
    local:
      scratch: {type: string}  # warning ANS2002
    options:
      description: Misplaced.  # error ANS2008
      reused: *text
      bare:  # error ANS2001
      on: {}  # error ANS2001
      quoted: {required: "false"}  # error ANS2001
      alias: {aliases: other}  # error ANS2001, message ANS2018
      env: {fallback: HOME}  # error ANS2001
      secret: {no_log: true}  # message ANS2018
      note:
        description:
          - Fine.
          - Note: a colon  # error ANS2001
      typed: {type: string}  # error ANS2002
      items: {type: list, elements: integer}  # error ANS2002
      any: {type: list}  # message ANS2021
      map: {type: dict, elements: str}  # error ANS2005
      hollow: {type: dict, options: null}  # error ANS2001
      both: {type: bool, required: true, default: false}  # error ANS2003
      null_default: {required: true, default: null}
      numbers: {choices: [2, 3]}  # error ANS2006
      words: {type: int, choices: [1, many]}  # error ANS2006
      explained: {choices: {a: First}}  # error ANS2006
      none: {choices: []}  # error ANS2006
      switch: {choices: [yes, no]}  # warning ANS2029
      fine: {type: list, elements: int, choices: [1, 2]}
      ignored:
        type: list
        options:  # warning ANS2016
          inner: {type: string}  # warning ANS2002
      deep:
        type: dict
        required_if: [[mode, x, [levle]]]  # error ANS2007
        mutually_exclusive: [mode, level]  # error ANS2007
        required_by: {mode: level}
        suboptions: {}  # warning ANS2020
        options:  # message ANS2018
          mode: {choices: [a], default: b}  # error ANS2004
          level:
            type: list
            elements: dict
            options:
              size: {type: integer}  # error ANS2002
              type: str  # error ANS2008
  nothing:  # warning ANS2028
    options:  # error ANS2001
  main.yml:
    required_one_of: [[a, b]]  # error ANS2007, message ANS2017
    options: {a: {}}
