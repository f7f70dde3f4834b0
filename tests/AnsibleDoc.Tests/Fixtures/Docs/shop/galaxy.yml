namespace: acme
name: shop
version: 2.1.0
description: Runs the shop.
license: [MIT]
authors: [The shop team]
