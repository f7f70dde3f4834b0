namespace: demo
name: mail
version: 1.2.0
readme: README.md
description: Roles for a small mail relay.
authors: [The demo maintainers]
license: [MIT]
