- hosts: all
  pre_tasks:
    - stat: {path: /etc/app}
      register: probe
      tags: probe
  roles:
    - used_twice
    - {role: after_probe, when: probe is success}
    - {role: after_guarded_probe, when: [probe is defined, probe is success]}
    - {role: with_environment, environment: "{{ proxy_env }}"}
    - used_twice
