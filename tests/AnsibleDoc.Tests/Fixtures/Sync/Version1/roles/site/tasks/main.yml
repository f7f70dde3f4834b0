---
- name: Show the settings
  ansible.builtin.debug:
    msg: "{{ site_port }} {{ site_root }} {{ site_workers }} {{ site_admin_password }} {{ site_timeout }} {{ site_user }} {{ site_db }} {{ site_note | default('') }}"
- name: Show the hosts
  ansible.builtin.debug:
    msg: "{% for name in site_hosts %}{{ name }}{% endfor %}"
