web_host: "{{ ansible_hostname }}"
web_arch: "{{ ansible_facts['architecture'] }}"
web_name: "{{ inventory_hostname }}"
