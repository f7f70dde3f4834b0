dependencies:
  - {role: acme.site.server, web_port: http}  # error ANS5001
  - acme.site.sever  # error ANS5005
  - other.collection.role
