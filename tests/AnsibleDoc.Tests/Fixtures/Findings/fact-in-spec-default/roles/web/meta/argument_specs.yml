argument_specs:
  main:
    short_description: A test role
    options:
      web_host: {type: str, default: "{{ ansible_hostname }}", description: The host.}  # warning ANS2010
      web_arch: {default: "{{ ansible_facts['architecture'] }}", description: The processor.}  # warning ANS2010
      web_name: {default: "{{ inventory_hostname }}", description: The name.}
