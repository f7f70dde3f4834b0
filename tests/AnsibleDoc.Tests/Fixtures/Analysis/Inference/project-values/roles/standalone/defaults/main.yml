verbose: false
workers: 2
# Somebody who has only the role lacks site_name.
title: '{{ site_name }}'
