- hosts: all
  roles: [{role: inline_word, x: auto}]
- hosts: all
  roles: [{role: inline_null, x: null}]
- hosts: all
  vars: {x: auto}
  roles: [play_word]
- hosts: all
  roles: [{role: inline_list, x: [a]}]
