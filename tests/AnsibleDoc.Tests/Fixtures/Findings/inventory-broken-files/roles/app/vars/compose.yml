image: {{ app_image }}/c
