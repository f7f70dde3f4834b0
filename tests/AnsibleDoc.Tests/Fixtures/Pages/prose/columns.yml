# - Memory -
db_buffers: 128MB    # Shared by all sessions.
db_flush_after: 0    # Pages before a flush, where
                     # zero turns it off.
db_timeout: 5min     # Between two checkpoints.
db_kind: posix       # The first kind that works,
                     # or none.
db_size: 0

# - Senders - (since 10)
# The most senders at once.
db_senders: 10
