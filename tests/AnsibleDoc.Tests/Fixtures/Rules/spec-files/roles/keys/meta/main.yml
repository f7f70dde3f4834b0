dependancies: []  # error ANS2027
description: Read by the build.  # warning ANS2027
allow_duplicates: true
collections: [acme.site]
