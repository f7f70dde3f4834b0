- assert:
    that: listed_mode in ['hot', 'cold']
