---
definitions:
  key:
    type: object
    required: [digest]
    properties:
      digest: {type: string, pattern: "^(sha256):", description: The key's digest.}
