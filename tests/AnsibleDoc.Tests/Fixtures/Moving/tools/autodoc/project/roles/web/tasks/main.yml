# @var web_port: 80 # The port.
# @example Secure #
# web_port: 443
# @end

# @action install # Adds the packages.
# @tag setup # Does the first steps.
# @todo plays # Name them.

- ansible.builtin.debug: {msg: "{{ web_port }}"}
  tags: [setup, other]
