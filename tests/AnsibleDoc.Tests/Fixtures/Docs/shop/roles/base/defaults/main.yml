base_motd: hello
