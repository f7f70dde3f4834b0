all:
  vars: {a: inventory all, b: inventory all, c: inventory all, d: inventory all}
  hosts:
    bare:
  children:
    europe:
      vars: {a: europe, e: europe}
      children:
        web:
          vars: {a: web, b: web, whole: {one: 1}}
          hosts:
            web[1:2]:
            web3:2222: {f: inventory host, g: inventory host}
    web:
    cache:
      hosts: web1
      vars: {e: cache, h: cache}
