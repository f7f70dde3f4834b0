all:
  children:
    # The servers that take requests.
    proxies:
      hosts:
        one:
      vars:
        # The token that joins the cluster.
        token: change-me

        # Optional settings
        # proxy_port: 80
        # proxy_user: www

        # A folder of images to load.
        # proxy_images: /tmp/images
