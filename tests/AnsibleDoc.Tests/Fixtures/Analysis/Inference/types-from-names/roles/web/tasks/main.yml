- debug:
    msg:
      - "{{ web_log_dir }}"
      - "{{ web_tls_enabled }}"
      - "{{ web_force_restart }}"
      - "{{ web_admin_port }}"
      - "{{ node_exporter_user }}"
      - "{{ web_profile }}"
