---
# The folder that holds the site, its configuration and its backups.
workspace_root: /tmp/example-site

# Permissions of the folders, in octal.
workspace_mode: "0755"
