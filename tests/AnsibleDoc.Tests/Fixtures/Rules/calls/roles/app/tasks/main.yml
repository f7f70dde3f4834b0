- block:
    - ansible.builtin.import_role: {name: server, tasks_from: install}
  vars:
    web_version: newest  # error ANS5001
- include_role: name=server tasks_from=install  # message ANS5009
- include_role: {name: server, tasks_from: install.yml}  # warning ANS5007
- include_role: {name: server, tasks_from: instal}  # error ANS5006
- include_role: {name: server, defaults_from: other}  # error ANS5006
- include_role: {name: server, web_port: 1}  # error ANS5003
- include_role: {name: server, tasks_from: "{{ app_step }}"}
  vars: {web_port: http}  # message ANS5022
- include_role: {name: server, rolespec_validate: false}
  vars: {web_port: http}  # message ANS5022
- include_role: {name: server}
  vars:
    web_sokcet: /run/web  # warning ANS5004
    web_port: "{{ web_ports | first }}"
    web_ports: [80]
    unrelated: 1
- include_role: {name: server, tasks_from: steps/check}
- import_role: {name: server, tasks_from: steps/check}  # warning ANS5006
