- name: Stop
  debug: msg={{ d }}
- name: Start
  debug: msg={{ e }}
