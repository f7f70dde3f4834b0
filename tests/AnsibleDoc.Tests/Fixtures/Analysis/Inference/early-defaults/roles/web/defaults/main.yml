blank:
empty: []
kind: a
users: [{name: a}]
secret: "{{ lookup('pipe', 'id') }}"
loose: '{{ absent }}'
a_register: '{{ stats.results | first }}'
a_late_var: '{{ __late }}'
deep_absent: [{deep: '{{ absent }}'}]
through_a_default: '{{ loose }}'
in_one_branch: '{{ absent if kind == 1 else 2 }}'
filtered_first: '{{ absent | lower | default(1) }}'
blank_version: "{{ absent | default('') is version('1', '>') }}"
tested_for_none: '{{ absent is none }}'
tested_after_defined: '{{ absent | d(1) is string or (absent is defined and absent is none) }}'
unknown_key: '{{ given.key }}'
first_of_empty: '{{ empty | first }}'
keyed_by_fact: '{{ own[ansible_os_family] }}'
length_of_null: '{{ blank | length }}'
password_lookup: "{{ lookup('password', '/p') }}"
lookup_behind_default: '{{ secret | default(1) }}'
loop_item: '{{ item.name }}'
vaulted: !vault |
  $ANSIBLE_VAULT;1.1;AES256
optional_fact: '{{ ansible_default_ipv4.address }}'
optional_fact_by_key: "{{ ansible_facts['lsb'] }}"
a_group: '{{ groups.db }}'
calls_undef: '{{ undef() }}'
refers_to_itself: '{{ refers_to_itself | default(1) }}'
all_defined: '{{ given }}/{{ kind }}/{{ own[kind] }}/{{ role_path }}'
all_guarded: '{{ stats.rc | default(0) }}{{ loose | d(1) }}'
proven_keys: '{{ absent.a if absent.a is defined else empty[0] if empty else 0 }}'
common_facts: "{{ lookup('env', 'HOME') }}/{{ ansible_facts['system'] }}/{{ ansible_fqdn.split('.')[0] }}"
unsafe_text: !unsafe '{{ absent }}'
key_of_each: "{{ users | map(attribute='name') | list }}"
missing_key_of_each: "{{ users | map(attribute='uid') | list }}"
selected_key_of_each: "{{ users | selectattr('uid', 'defined') | map(attribute='uid') | list }}"
extracted: "{{ groups.all | map('extract', hostvars, 'ip') | list }}"
foreign_filter: '{{ kind | acme.net.gateway }}'
word_as_version: "{{ kind is version('2', '>') }}"
word_as_number: '{{ kind + 1 }}'
