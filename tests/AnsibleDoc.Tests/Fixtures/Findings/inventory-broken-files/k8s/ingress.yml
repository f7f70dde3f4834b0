kind: Ingress
spec:
  tls:
    - hosts: [shop.example.org]
---
kind: Service
