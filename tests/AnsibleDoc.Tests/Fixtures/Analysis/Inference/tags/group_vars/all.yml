listed_mode: hot
included_with_tag_mode: "{{ listed_mode }}"
