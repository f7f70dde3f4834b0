number_port: 80
blank_port: ''
null_port:
omitted_port: '{{ omit }}'
word_enabled: maybe
web_dir: /srv
web_file: index.html
web_mode: 0644
web_ratio: 0.5
web_version: 1.10
list_of_users: [{name: a}]
users_by_name: {ann: {uid: 1}}
mixed_ports: [80, http]
from_a_fact: '{{ ansible_processor_vcpus * 2 }}'
copy_of_a_list: '{{ copy_of_a_list_source }}'
copy_of_a_list_source: [1]
comparison: '{{ comparison_source > 1 and not comparison_source }}'
comparison_source: 1
number_or_word: '{{ 1 if number_or_word_source else "auto" }}'
number_or_word_source: 1
annotated_size: 5
# @var annotated_size:type: string
# Largest upload, such as 512MB.
commented_unit: 0
# A release, such as 3 or 3.2.
commented_fraction: 3
# A count, or `auto`.
commented_word: 2
# Supported since 2.4; see RFC 7540.
commented_otherwise: 2
