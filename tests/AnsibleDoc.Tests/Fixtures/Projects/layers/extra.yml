late:
  hosts:
    web2: {g: second source}
