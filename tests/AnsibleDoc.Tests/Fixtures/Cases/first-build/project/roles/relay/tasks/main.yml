---
- name: Check the log level
  ansible.builtin.assert:
    that: relay_log_level in ['debug', 'info', 'error']

- name: Write the settings
  ansible.builtin.template:
    src: main.cf.j2
    dest: /etc/relay/main.cf
    mode: "0644"
  tags: [settings]

- name: Install the certificate
  ansible.builtin.copy:
    src: "{{ relay_certificate }}"
    dest: /etc/relay/cert.pem
    mode: "0600"
  when: relay_tls
