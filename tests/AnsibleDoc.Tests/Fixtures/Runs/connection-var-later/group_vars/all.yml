ansible_host: "{{ vm_ip }}"
