template: {name: hugo-book}
