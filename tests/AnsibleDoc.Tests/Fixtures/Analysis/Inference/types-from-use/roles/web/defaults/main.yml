false_and_printed: false
items_of_two_shapes: []
all: '{{ items_of_two_shapes + [] }}'
text_or_list: a
empty_and_printed: {}
empty_and_serialized: {}
empty_and_flattened: {}
empty_with_a_key: []
foreign_result: '{{ hostvars | acme.web.urls }}'
false_or_omitted: false
false_or_word: false
false_or_path: false
false_in_a_name: false
shared_switch: '{{ quiet | default(false) }}'
shared_switch_word: "{{ quiet | default('false') }}"
