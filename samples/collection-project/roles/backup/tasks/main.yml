---
- name: Archive the site # noqa: command-instead-of-module
  ansible.builtin.command:
    argv: [tar, -czf, "backups/{{ backup_name }}.tar.gz", public]
    chdir: "{{ workspace_root }}"
    creates: "backups/{{ backup_name }}.tar.gz"

- name: Drop old archives
  ansible.builtin.import_tasks: prune.yml
  tags:
    - prune
