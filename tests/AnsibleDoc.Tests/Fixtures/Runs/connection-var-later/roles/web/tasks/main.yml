- set_fact: {vm_ip: 127.0.0.1}
  delegate_to: localhost
- debug:
    msg: "a"
