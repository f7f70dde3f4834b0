---
argument_specs:
  main:
    short_description: Archives the website, drops old archives, and restores one on request
    description: Archives the website, drops old archives, and restores one on request.
    author:
      - The AnsibleDoc maintainers
    options:
      backup_keep_days:
        description: Archives older than this many days are deleted.
        type: int
        default: 30
        version_added: 1.2.0
      backup_name:
        description: The name of the archive to write, without its extension. An archive that exists is left alone.
        type: str
        default: latest
        version_added: 1.2.0
  restore:
    short_description: Unpacks an archive over the published site
    description: Unpacks an archive over the published site.
    author:
      - The AnsibleDoc maintainers
    options:
      backup_restore_name:
        description: The archive to unpack, without its extension.
        type: str
        version_added: 1.2.0
...
