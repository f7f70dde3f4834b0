_user: ''
