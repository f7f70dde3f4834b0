---
- name: Restore the website from its latest backup
  hosts: localhost
  connection: local
  tasks:
    - name: Restore
      ansible.builtin.include_role:
        name: backup
        tasks_from: restore
      vars:
        backup_restore_name: latest
