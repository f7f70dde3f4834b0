---
# @var keep_days:description: Days to keep the old keys.
# @var keep_days:type: int
# @var keep_days:example: $ 7
# @var passphrase: hunter2
# @tag revoke:description: Removes the old keys.
# @todo security: Revoke at once on request.
- name: Rotate keys
  hosts: [bastions, builders]
  vars:
    keep_days: 1
  roles:
    - role: keys
      tags: [revoke]
