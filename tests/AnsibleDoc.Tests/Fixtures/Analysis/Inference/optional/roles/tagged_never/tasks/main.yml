- debug: msg={{ x }}
  tags: [never, debug]
