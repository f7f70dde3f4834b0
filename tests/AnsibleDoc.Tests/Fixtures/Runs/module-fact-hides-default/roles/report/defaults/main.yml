packages: []
getent_passwd: []
