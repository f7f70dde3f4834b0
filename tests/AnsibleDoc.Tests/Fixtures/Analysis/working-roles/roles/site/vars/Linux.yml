---
__site_url: http://localhost
