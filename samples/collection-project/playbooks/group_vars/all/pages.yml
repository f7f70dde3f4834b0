---
pages_title: Example
pages_theme: dark
