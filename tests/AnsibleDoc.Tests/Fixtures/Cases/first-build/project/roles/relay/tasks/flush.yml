---
# Sends all queued mail now.
- name: Flush the queue
  ansible.builtin.command: relay-flush --domain {{ relay_flush_domain | default('all') }}
  changed_when: true

- name: Note the flush
  ansible.builtin.set_fact:
    relay_flushed: true
