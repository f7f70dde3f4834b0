---
backup_jobs: []
backup_passphrase: open-sesame

# The hour at which jobs start.
backup_hour: 3
