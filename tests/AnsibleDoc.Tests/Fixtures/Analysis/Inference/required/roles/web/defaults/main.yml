undef_default: "{{ undef(hint='set me') }}"
