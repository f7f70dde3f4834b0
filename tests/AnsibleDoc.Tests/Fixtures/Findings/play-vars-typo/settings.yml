web_obsolete: true  # warning ANS8005
