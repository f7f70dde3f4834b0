---
galaxy_info:
  role_name: backup
  description: Nightly backups.
  license: MIT
