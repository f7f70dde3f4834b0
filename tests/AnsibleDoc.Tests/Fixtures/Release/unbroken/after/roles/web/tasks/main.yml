- set_fact:
    web_tls: psk
  when: ansible_os_family == 'Debian'
- command: "serve {{ web_tls | default('plain') }}"
  when: web_debug
