__pkg: a
own: b
