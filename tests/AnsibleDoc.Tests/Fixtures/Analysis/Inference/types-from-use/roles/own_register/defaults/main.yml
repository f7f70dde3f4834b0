x: false
