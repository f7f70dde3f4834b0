---
# Variables:
#   pages_title: The name of the site, shown in the title of every page.
#   pages_footer: A line of text for the foot of every page.

- name: Check the theme
  ansible.builtin.assert:
    that: pages_theme in ['light', 'dark']
    quiet: true

- name: Announce the site
  ansible.builtin.debug:
    msg: Publishing {{ pages_title }}

- name: Render the pages
  ansible.builtin.template:
    src: page.html.j2
    dest: "{{ workspace_root }}/public/{{ item.name }}.html"
    mode: "0644"
  loop: "{{ pages_list }}"
  loop_control:
    label: "{{ item.name }}"
  tags:
    - content

- name: Write the rules for search engines
  ansible.builtin.copy:
    content: |
      User-agent: *
      Disallow:{{ '' if pages_allow_robots | bool else ' /' }}
    dest: "{{ workspace_root }}/public/robots.txt"
    mode: "0644"
