---
- name: Publish the website
  hosts: localhost
  connection: local
  roles:
    - role: pages
      pages_title: Example
    - role: vhost
      vhost_server_name: www.example.com
    - role: backup
  post_tasks:
    - name: Say where the site is
      ansible.builtin.debug:
        msg: "{{ vhost_url }}"
