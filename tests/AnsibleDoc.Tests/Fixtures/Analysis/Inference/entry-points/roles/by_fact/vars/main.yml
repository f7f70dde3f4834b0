cloud: ''
