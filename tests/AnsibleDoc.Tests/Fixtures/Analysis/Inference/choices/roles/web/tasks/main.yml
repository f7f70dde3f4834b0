- assert: {that: "asserted in ['a', 'b']"}

- assert: {that: "compared is not defined or compared == 'a' or compared == 'b'"}

- fail:
  when: in_a_var not in known2

- fail:
  when: [failed_if_defined is defined, "failed_if_defined not in ['a', 'b']"]

- fail:
  when: in_a_default not in known4

- assert: {that: "asserted_when in ['a', 'b']"}
  when: strict

- assert: {that: "lowered | lower in ['a', 'b']"}

- assert: {that: "null_default in ['a', 'b']"}

- ping:
  when: only_tested in ['a', 'b']

- assert: {that: "blank_allowed | default('a', true) in ['a', 'b']"}
