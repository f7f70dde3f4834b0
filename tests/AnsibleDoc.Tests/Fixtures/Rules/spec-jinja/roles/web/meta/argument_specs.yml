argument_specs:
  main:
    short_description: Set up {{ anything }}
    description: Never templated, so {{ this }} is fine.
    options:
      web_a: {description: "Defaults to {{ item }}."}  # error ANS2009
      web_b: {description: "Counts with ${#list}."}  # error ANS2009
      web_c: {description: !unsafe "Defaults to {{ item }} or ${#list}."}
      web_d: {description: "{% raw %}{{ item }}{% endraw %}, {{ '{{' }} and }}"}
      web_e: {description: "Today {{ web_name }}."}  # message ANS2010
      web_f: {description: "Runs {{ lookup('pipe', 'id') }}."}  # warning ANS2010
      web_g: {description: "Or {{ nothing | default('x') }}."}  # message ANS2010
      web_home: {default: "/srv/{{ web_name }}/{{ ansible_hostname }}"}  # warning ANS2010
      web_mode: {choices: "{{ web_modes }}"}
      web_pid: {default: "{{ web_probe.stdout }}"}  # error ANS2009
      web_zone: {default: "{{ site_zone }}"}  # warning ANS2010
      web_count: {type: int, default: !unsafe "{{ web_modes | length }}"}
  install:
    short_description: "Broken {{ here"  # warning ANS2012
