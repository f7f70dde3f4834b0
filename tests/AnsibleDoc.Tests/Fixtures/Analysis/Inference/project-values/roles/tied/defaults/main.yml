# The role fails without the project's site_url anyway.
heading: '{{ site_name }}'
