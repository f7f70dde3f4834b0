dependencies:
  - {role: base, base_uid: "{{ web_uid | default(omit) }}"}  # warning ANS5002 "2.18 and earlier"
  - {role: base, base_uid: "{{ 1 if web_uid is defined else omit }}"}  # warning ANS5002
  - {role: base, base_uid: "{{ web_uid | default(701) }}"}
