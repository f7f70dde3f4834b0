- assert:
    that: included_with_tag_mode in ['hot', 'cold']
