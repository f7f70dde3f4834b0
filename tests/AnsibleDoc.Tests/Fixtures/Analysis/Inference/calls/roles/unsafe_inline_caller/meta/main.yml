dependencies: [{role: unsafe_inline, x: 1}]
