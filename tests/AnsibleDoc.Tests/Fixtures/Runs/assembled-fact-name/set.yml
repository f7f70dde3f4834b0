- set_fact:
    "{{ item }}": auto
