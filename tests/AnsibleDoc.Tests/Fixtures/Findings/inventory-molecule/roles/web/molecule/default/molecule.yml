platforms:
  - {name: instance, groups: [web]}
provisioner:
  inventory:
    group_vars:
      web:
        web_port: http  # warning ANS8002
        web_listen_adress: "::"  # warning ANS8003
        web_expected_title: Shop
    host_vars:
      instance:
        web_workers: ${WORKERS:-2}
