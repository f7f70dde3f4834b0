web_h: "{{ ansible_hostname }}"
