- template:
    src: web.conf.j2
    dest: /etc/web.conf
- name: Open the firewall
  command: open
  when: web_open_ports
- name: Rotate the logs
  command: rotate
  when: web_rotate
- set_fact:
    web_home: "{{ web_root }}"
  when: web_root is defined
