---
argument_specs:
  rotate:
    short_description: Rotate the keys of one account
    description:
      - Replaces the keys of O(account), and lists them in RV(keys).
      - A <script> or a | stays text.
    requirements:
      - Root access to the hosts.
    version_added: "1.2"
    author: The keys team
    options:
      kind: {choices: [ed25519, rsa], default: ed25519, description: The kind of key.}
      account: {required: true, description: The account.}
      passphrase: {no_log: true, default: hunter2, description: Protects the new key.}
    output_schema_file: schemas/output.json
    examples:
      - short_description: One account
        description: The others are left alone.
        command: ansible-playbook rotate.yml -e account=web
