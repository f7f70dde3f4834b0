---
# Variables:
#   vhost_server_name: The host name of the site.
#   vhost_certificate_file: The certificate chain, in PEM form.
#   vhost_key_file: The certificate's private key, in PEM form.

- name: Write the server block
  ansible.builtin.template:
    src: server.conf.j2
    dest: "{{ workspace_root }}/conf/{{ vhost_server_name }}.conf"
    mode: "0644"
  notify: Ask for a reload

- name: Tell the caller where the site is
  ansible.builtin.set_fact:
    vhost_url: "{{ 'https' if vhost_tls_enabled | bool else 'http' }}://{{ vhost_server_name }}:{{ vhost_port }}/"
