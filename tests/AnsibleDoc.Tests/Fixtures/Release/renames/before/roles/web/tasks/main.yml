- template:
    src: web.conf.j2
    dest: /etc/web.conf
- name: Open the firewall
  command: open
  when: web_firewall
- name: Collect statistics
  command: count
  when: web_stats
