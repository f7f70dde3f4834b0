- debug:
    msg: "{{ web_name }}"
- debug:
    msg: "{{ web_fallback | default(1) }}"
- debug:
    msg: "{{ 'yes' if web_tunnel else 'no' }}"
- debug:
    msg: "{{ web_hosts }}"
- debug:
    msg: "{{ web_respelled }}"
- debug:
    msg: "{{ web_debug }}"
- debug:
    msg: "{{ web_version }}"
- debug:
    msg: "{{ web_url }}"
- assert:
    that:
      - web_mode in ['a', 'b', 'c']
      - web_level in ['low', 'high']
- include_role:
    name: elsewhere
- debug:
    msg: "{{ web_always_needed }}"
