---
argument_specs:
  main:
    short_description: Writes an nginx server block that serves the website
    description: Writes an nginx server block that serves the website.
    author:
      - The AnsibleDoc maintainers
    options:
      vhost_aliases:
        description: Other host names that the site answers to.
        type: list
        elements: str
        default: []
        version_added: 1.2.0
      vhost_certificate_file:
        description: The certificate chain, in PEM form. Needed when C(vhost_tls_enabled | bool).
        type: path
        version_added: 1.2.0
      vhost_headers:
        description: Headers to add to every response, by name.
        type: dict
        default:
          X-Content-Type-Options: nosniff
        version_added: 1.2.0
      vhost_key_file:
        description: The certificate's private key, in PEM form. Needed when C(vhost_tls_enabled | bool).
        type: path
        version_added: 1.2.0
      vhost_port:
        description: The port to listen on.
        type: int
        default: 8080
        version_added: 1.2.0
      vhost_server_name:
        description: The host name of the site.
        type: str
        version_added: 1.2.0
      vhost_tls_enabled:
        description: Whether to serve HTTPS. It needs O(vhost_certificate_file) and O(vhost_key_file).
        type: bool
        default: false
        version_added: 1.2.0
...
