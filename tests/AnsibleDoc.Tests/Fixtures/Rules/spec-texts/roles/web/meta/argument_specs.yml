argument_specs:
  main:  # message ANS2023
    options:
      bare: {}  # warning ANS2022
      tls:
        type: dict
        description: See O(tls.cert), O(bare=1), O(ignore:anything), O(other.coll.x#role:main:y) and O(install:size).
        options:
          cert: {}  # message ANS2022
          key:
            description:
              - Needs O(tls.crt).  # warning ANS2025
              - Like O(acme.site.db#role:main:key).  # warning ANS2025
              - Like O(remove:size).  # warning ANS2025
              - Gives RV(url).  # warning ANS2025
              - Unclosed C(code.  # warning ANS2024
      tagged:
        description: !unsafe "0644"  # warning ANS2012
  install:
    short_description: Install
    options: !unsafe  # warning ANS2012
      size: {description: A size.}
