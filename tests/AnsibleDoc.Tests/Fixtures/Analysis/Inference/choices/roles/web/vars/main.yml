known2: [1, 2]
