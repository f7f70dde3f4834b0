---
- name: Schedule each job
  ansible.builtin.cron:
    name: "backup {{ item.path }}"
    hour: "{{ backup_hour }}"
    job: "backup --keep {{ backup_keep_days }} --key {{ backup_passphrase }} {{ item.path }}"
  loop: "{{ backup_jobs }}"
