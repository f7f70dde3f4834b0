app_network: "{{ base_network }}"
# See base_only_named.
base_only_set: 2
