---
# @todo improvement: Flush one host at a time.
- name: Flush
  hosts: relays
  tasks:
    - name: Flush the queue
      ansible.builtin.include_role:
        name: demo.mail.relay
        tasks_from: flush
