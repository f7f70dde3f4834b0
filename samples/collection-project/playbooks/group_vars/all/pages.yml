---
pages_theme: dark
pages_footer: Published with Ansible.
