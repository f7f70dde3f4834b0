argument_specs:
  site:
    short_description: A playbook
    return:
      site_url: {description: Where it answers.}
