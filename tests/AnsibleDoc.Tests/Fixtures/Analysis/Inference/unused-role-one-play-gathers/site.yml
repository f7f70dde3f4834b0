- hosts: all
  gather_facts: false
  tasks:
    - debug: {msg: ready}
- hosts: all
  tasks:
    - debug: {msg: done}
