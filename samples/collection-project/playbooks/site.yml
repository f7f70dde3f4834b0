---
- name: Publish the website
  hosts: localhost
  connection: local
  roles:
    - role: pages
    - role: vhost
      vhost_port: 8081
    - role: backup
  post_tasks:
    - name: Say where the site is
      ansible.builtin.debug:
        msg: "{{ vhost_url }}"
