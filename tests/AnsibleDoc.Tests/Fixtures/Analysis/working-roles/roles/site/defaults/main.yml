---
# Defaults to {{ item }} or ${#list}
site_label: plain
site_url: "{{ __site_url }}"
site_first: "{{ site_stats.stdout_lines | first }}"
site_token: "{{ lookup('password', playbook_dir ~ '/token') }}"
site_key: "{{ undef(hint='set me') }}"
site_line: "- {{ item.name }}"
site_workers: 2
site_threads: "{{ ansible_facts['processor_vcpus'] * 2 }}"
site_port: ""
site_admin_port:
site_debug_port: "{{ omit }}"
site_proxy: false
site_format: !unsafe "{{ .Name }}"
site_users:
  - name: ann
  - name: bob
    shell: /bin/sh
site_groups:
  staff: {gid: 1}
site_state: "on"
site_tls: false
site_title: "Welcome to {{ site_name }}"
