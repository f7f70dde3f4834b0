renamed_size: 1
