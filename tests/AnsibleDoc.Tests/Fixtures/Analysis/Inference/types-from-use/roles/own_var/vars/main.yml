x: auto
