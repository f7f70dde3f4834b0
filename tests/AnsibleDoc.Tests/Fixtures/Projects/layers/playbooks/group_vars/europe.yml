k: a weaker group beside the playbook
