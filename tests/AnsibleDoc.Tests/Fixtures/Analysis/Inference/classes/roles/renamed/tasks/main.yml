- fail: {msg: Use renamed_size in place of renamed_limit.}
  when: renamed_limit is defined
- assert: {that: renamed_old is not defined}
- fail:
  when: renamed_still_read is defined
- debug: msg={{ renamed_size }}{{ renamed_still_read | default(1) }}
