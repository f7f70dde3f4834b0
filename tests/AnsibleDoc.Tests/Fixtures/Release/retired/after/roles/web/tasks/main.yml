- name: Refuse renamed settings
  fail:
    msg: "Rename {{ item.old }} to {{ item.new }}."
  when: item.old in vars
  loop:
    - { old: web_port, new: web_address }
    - { old: web_legacy, new: "<removed>" }
- command: "serve {{ web_address }}"
