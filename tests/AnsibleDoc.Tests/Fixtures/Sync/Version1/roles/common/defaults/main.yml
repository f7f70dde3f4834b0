---
# The greeting.
common_motd: hello
