---
# Keep the jobs first.
argument_specs:
  main:
    short_description: Schedule backups
    options:
      backup_jobs:
        description: What to copy. Each job runs at O(backup_hour).
        type: list
        elements: dict
        default: []
        options:
          path: {type: path, required: true, description: The folder.}
          method: {choices: [rsync, tar], description: How to copy it.}
          level: {type: int, description: The compression level.}
        required_if:
          - [method, tar, [level]]
      backup_passphrase:
        description: Encrypts the archives.
        type: str
        no_log: true
      backup_keep_days:  # Shorter on laptops.
        description: How long an archive is kept.
        type: int
        default: 14
      backup_hour:
        description: The hour at which jobs start.
        type: int
        default: 3
