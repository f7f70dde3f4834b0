- name: Show the signal
  ansible.builtin.debug:
    msg: "{{ web_signal }} {{ web_port }}"
