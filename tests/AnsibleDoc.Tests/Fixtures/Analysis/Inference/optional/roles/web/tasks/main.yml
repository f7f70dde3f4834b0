- debug: msg={{ with_fallback | default('www') }}

- debug: msg={{ with_long_fallback if with_long_fallback is defined else 'no' }}

- debug: msg={{ omitted | d(omit) }}

- debug: msg={{ if_defined }}
  when: if_defined is defined

- ping:
  when: tested_true is true

- debug: msg={{ under_when }}
  when: tls

- debug: msg={{ under_two_whens }}
  when: tls
- debug: msg={{ under_two_whens }}
  when: proxy

- ping:
  when: [tls, second_condition]

- debug: msg={{ 1 if tls else in_else }}

- when: tls
  block:
    - debug: msg={{ in_a_block }}

- import_tasks: under_an_import.yml
  when: tls

- debug: msg={{ in_a_loop }}
  loop: '{{ xs }}'

- block: [ping: ]
  rescue:
    - debug: msg={{ in_a_rescue }}

- block:
    - debug: msg={{ rescued }}
  rescue: [ping: ]

- debug: msg={{ errors_ignored }}
  ignore_errors: true

- name: Greet {{ in_a_name }}
  ping:

- assert: {that: asserted_when is defined}
  when: tls

- fail:
  when: one_of_two is not defined and y is not defined

- template: src=given_to_macro.j2

- template: src=given_to_imported_macro.j2

- template: src=kept_in_set.j2

- debug: msg={{ [sifted, 1] | select('defined') | first }}

- debug: msg={{ type_printed | type_debug }}

- assert: {that: assert_never_fails is defined}
  failed_when: false
