---
__workspace_folders:
  - public
  - conf
  - backups
