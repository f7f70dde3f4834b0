web_port: ""  # error ANS2011
web_size: 2.0  # warning ANS2012
web_id: ""  # warning ANS2011
web_mode:  # error ANS2011
web_sites:
  - name: a
    prot: 80  # error ANS2011
  - port: "{{ web_port }}"  # error ANS2011
web_listed: "{{ web_probe.rc }}"
web_chained: "{{ web_listed }}"
web_later: "{{ web_probe.stdout }}"  # message ANS2014
web_follows: "{{ web_later }}"  # message ANS2015
web_secret: "{{ lookup('password', 'secrets/web') }}"  # message ANS2015
web_db: {port: 1}  # warning ANS2011
web_same_cause: "{{ web_probe.stdout }}"  # message ANS2015
