count: 7
ratio: 2.5
"on": true
"off": false
nothing: null
word: Hello
phrase: "the quick-brown fox <b>jumps</b> & it's \"fine\""
lines: "one\n\n  two three\nfour\n"
numbers: [3, 1, 2, 1]
words: [pear, Apple, fig, apple]
empty: []
sizes: {small: 1, Large: 30, medium: 20}
users:
  - {name: ann, age: 30, team: {id: b}, admin: true}
  - {name: Bob, age: 25, team: {id: a}}
  - {name: cy, age: 30, team: {id: B}, admin: false}
tree:
  - {name: a, below: [{name: b, below: [{name: c}]}, {name: d}]}
  - {name: e}
