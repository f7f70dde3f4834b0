dependencies:
  - {role: base, version: "1.0"}  # error ANS5003 "meta/requirements.yml"
