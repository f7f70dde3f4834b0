web_user: www-data
web_group: www-data
