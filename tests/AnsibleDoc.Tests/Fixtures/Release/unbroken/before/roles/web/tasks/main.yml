- set_fact:
    web_work_dir: /tmp/web
  when: ansible_os_family == 'Debian'
- command: "serve {{ web_tls }} {{ web_login }} {{ web_work_dir }}"
  when: web_debug
- set_fact:
    short_version: 7
