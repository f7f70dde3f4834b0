- ping:
  when: to_bool | bool

- ping:
  when: falls_back_to_false | default(false)

- debug: msg=via-{{ printed_if_set }}
  when: printed_if_set | default(false)

- debug: msg=via-{{ false_and_printed }}
  when: false_and_printed

- debug: msg={{ to_int | int }}

- debug: msg={{ falls_back_to_30 | default(30) }}

- debug: msg={{ has_items.items() }}

- debug: msg={{ has_a_key.name }}

- debug: msg={{ item.key }}
  with_dict: '{{ with_dict }}'

- debug: msg={{ item }}
  loop: '{{ looped }}'

- debug: msg={{ item }}
  with_items: ['{{ flattened }}']

- debug: msg={{ item.name }}
  loop: '{{ items_have_keys }}'

- debug: msg={{ item.name | d(item) }}
  loop: '{{ all }}'

- debug: msg={{ text_or_list if text_or_list is string else text_or_list | join }}

- wait_for: port={{ a_port }}

- ping:
  become: '{{ a_keyword }}'

- template: src=empty_and_printed.j2

- template: src=empty_and_serialized.j2

- debug: msg={{ item }}
  with_items: '{{ empty_and_flattened }}'

- debug: msg={{ empty_with_a_key.name | d(1) }}

- debug: msg={{ foreign_result | to_nice_yaml }}

- debug: msg={{ false_or_omitted | default(omit, true) }}

- debug: msg={{ false_or_word or 'direct' }}

- debug: msg={{ false_or_path | basename }}
  when: false_or_path

- name: Offline is {{ false_in_a_name }}
  ping:
  when: false_in_a_name

- ping:
  no_log: '{{ shared_switch }}'

- ping:
  no_log: '{{ shared_switch_word }}'

- debug: msg={{ 'v' + sliced[:3] }}

- debug:
    msg: "{{ indexed[0] }} {{ looked_up[inventory_hostname] }} {% for one in in_a_for %}{{ one }}{% endfor %}"

- user: name={{ item.name }} uid={{ item.uid | d(omit) }}
  loop: "{{ accounts }}"
