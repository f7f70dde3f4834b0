---
# The pages to publish. Each becomes C(<name>.html).
pages_list:
  - name: index
    heading: Welcome
    text: This site is managed by Ansible.

# The colour scheme of every page.
pages_theme: light

# Whether search engines may index the site.
pages_allow_robots: true
