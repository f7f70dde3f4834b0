---
# The name of the archive to write, without its extension. An archive that exists is left alone.
backup_name: latest

# Archives older than this many days are deleted.
backup_keep_days: 30
