- name: Greet
  ansible.builtin.debug:
    var: base_motd
  tags: [setup]
