argument_specs:
  other:
    output:
      web_url: {}
      web_uri: {}  # warning ANS5018
