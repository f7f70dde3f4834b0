- debug: msg={{ title }}{{ site_url }}{{ site_token }}{{ workers }}
  when: verbose
