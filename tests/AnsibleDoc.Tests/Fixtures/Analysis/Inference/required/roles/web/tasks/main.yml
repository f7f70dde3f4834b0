- debug: msg={{ printed }}

- ping:
  when: a_condition

- debug: msg={{ mandatory | mandatory }}

- debug: msg={{ in_a_fixed_loop }}
  loop: [1, 2]

- block: [ping: ]
  always:
    - debug: msg={{ in_always }}

- ping:
  when: tested_then_printed is defined
- debug: msg={{ tested_then_printed }}

- assert: {that: [true, asserted is defined and asserted | length > 0]}

- assert: {that: 'vars[item] is defined'}
  loop: [asserted_through_vars]

- assert: {that: '{{ item }} is defined'}
  with_items: [asserted_in_a_loop]

- fail:
  when: failed_without is not defined or failed_without == ''

- debug: msg={{ undef_default }}

- include_tasks: os-{{ ansible_system }}.yml

- template: src=converted_in_set.j2
