m: alpha
