web_h: "{{ ansible_memtotal_mb }}"
