- ansible.builtin.import_tasks: absent.yml  # warning ANS5025
- ansible.builtin.include_tasks: {file: steps/instal.yml}  # warning ANS5025 "Did you mean 'steps/install.yml'?"
- ansible.builtin.include_tasks: steps/install.yml
- ansible.builtin.include_vars: Debian.yml  # warning ANS5025
- ansible.builtin.include_vars: local.yml
  ignore_errors: true
- ansible.builtin.template: {src: web.conf.j2, dest: /etc/web.conf}  # warning ANS5025
- ansible.builtin.template: {src: site.conf.j2, dest: /etc/site.conf}
- ansible.builtin.include_tasks: "{{ inventory_hostname }}.yml"
