---
argument_specs:
  main:
    short_description: Creates the folders that the other roles work in
    description: Creates the folders that the other roles work in.
    author:
      - The AnsibleDoc maintainers
    options:
      workspace_group:
        description: Sets C(group) in the task "Create the folders". Left out when it is not set.
        type: str
        version_added: 1.2.0
      workspace_mode:
        description: Permissions of the folders, in octal.
        type: str
        default: "0755"
        version_added: 1.2.0
      workspace_root:
        description: The folder that holds the site, its configuration and its backups.
        type: str
        default: /tmp/example-site
        version_added: 1.2.0
...
