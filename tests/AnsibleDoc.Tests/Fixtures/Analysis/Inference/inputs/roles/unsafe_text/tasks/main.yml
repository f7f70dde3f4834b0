- debug: {msg: !unsafe '{{ no }}'}
  with_items: literal
