- debug: msg={{ site_url }}
- debug: msg={{ heading }}
  when: verbose
