---
# The folder that holds mail until it is sent.
spool_dir: /var/spool/relay

# Who may read the queue.
spool_mode: "0750"
