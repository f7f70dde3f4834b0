unused: '{{ in_unused_default }}'
