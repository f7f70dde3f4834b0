c: web main
j: web main
k: web main
whole: {two: 2}
