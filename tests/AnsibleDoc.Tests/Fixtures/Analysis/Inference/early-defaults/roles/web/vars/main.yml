own: {a: 1}
