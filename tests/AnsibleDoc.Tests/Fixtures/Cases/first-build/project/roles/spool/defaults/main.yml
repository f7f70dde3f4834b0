---
# The folder that holds queued mail.
spool_dir: /var/spool/relay

# Who may read the queue.
spool_mode: "0750"
