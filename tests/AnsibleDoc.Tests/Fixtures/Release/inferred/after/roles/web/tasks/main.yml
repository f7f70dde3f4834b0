- debug:
    msg: "{{ web_name }}"
- debug:
    msg: "{{ web_fallback }}"
- debug:
    msg: "{{ web_new }}"
- debug:
    msg: "{{ web_optional | default(1) }}"
- debug:
    msg: "{{ web_tunnel }}"
- debug:
    msg: "{{ web_hosts | join(',') }}"
- debug:
    msg: "{{ web_respelled }}"
- debug:
    msg: "{{ web_debug | int }}"
- debug:
    msg: "{{ web_version }}"
- debug:
    msg: "{{ web_url }}"
- assert:
    that:
      - web_mode in ['a', 'b']
      - web_level in ['low', 'mid', 'high']
- debug:
    msg: "{{ web_always_needed }}"
