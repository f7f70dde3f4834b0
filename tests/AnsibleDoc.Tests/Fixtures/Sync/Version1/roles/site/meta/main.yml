---
dependencies:
  - common
