- set_fact: a=1 b="x y"
- action: set_fact c=1
- local_action: {module: ansible.builtin.set_fact, d: 1}
- set_fact:
  args: {e: 1}
- debug: msg={{ a + b + c + d + e + y }}
