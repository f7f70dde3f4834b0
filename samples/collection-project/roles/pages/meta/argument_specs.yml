---
argument_specs:
  main:
    short_description: Renders the pages of a static website
    description: Renders the pages of a static website.
    author:
      - The AnsibleDoc maintainers
    options:
      pages_allow_robots:
        description: Whether search engines may index the site.
        type: bool
        default: true
        version_added: 1.2.0
      pages_footer:
        description: A line of text for the foot of every page.
        type: str
        version_added: 1.2.0
      pages_list:
        description: The pages to publish. Each becomes C(<name>.html).
        type: list
        elements: dict
        default:
          - name: index
            heading: Welcome
            text: This site is managed by Ansible.
        version_added: 1.2.0
      pages_theme:
        description: The colour scheme of every page.
        type: str
        default: light
        choices:
          - light
          - dark
        version_added: 1.2.0
      pages_title:
        description: The name of the site, shown in the title of every page.
        type: str
        version_added: 1.2.0
...
