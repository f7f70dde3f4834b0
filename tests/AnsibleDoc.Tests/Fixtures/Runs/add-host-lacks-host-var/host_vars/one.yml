token: x
