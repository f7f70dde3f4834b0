- debug:
    msg: "{{ repo_url }}"
