own: '{{ base }}/x'
