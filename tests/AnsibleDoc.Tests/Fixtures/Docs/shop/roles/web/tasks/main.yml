# @todo Rotate the token: once a month
# @tag setup:description: Installs the server.
- name: Show the settings
  ansible.builtin.debug:
    msg: >-
      {{ web_port }} {{ web_mode }} {{ web_sites }} {{ web_headers }} {{ web_token }}
      {{ web_certificate | default(omit) }} {{ web_socket | default(omit) }} {{ web_address | default('::') }}
  tags: [setup]

- name: Report the address
  ansible.builtin.set_fact:
    web_url: "http://localhost:{{ web_port }}"
