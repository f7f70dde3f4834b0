c: playbook all
i: playbook all
