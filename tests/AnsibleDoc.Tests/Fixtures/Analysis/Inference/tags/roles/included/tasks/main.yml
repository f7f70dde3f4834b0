- assert:
    that: included_mode in ['hot', 'cold']
