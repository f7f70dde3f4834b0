- set_fact: {all: '{{ all | default([]) + [item] }}', n: '{{ 1 if n is undefined else n | int + 1 }}'}
  loop: [1]
