site_name: shop
site_url: 'https://{{ site_name }}'
site_token: '{{ vault_token }}'
workers: '{{ site_name }}'
