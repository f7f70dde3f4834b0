run_postgres_import: true  # message ANS5016 "requirements.yml"
base_motto: hello  # warning ANS5016
