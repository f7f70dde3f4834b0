- assert: {that: "x in ['a', 'b']"}
  tags: check
