---
__platform_package: httpd
