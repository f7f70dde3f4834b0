---
argument_specs:
  main:
    short_description: Relays mail to one upstream server
    description: Relays mail to one upstream server.
    options:
      relay_banner:
        description: Sets C(smtpd_banner) in C(main.cf).
        type: str
        default: !unsafe "{{ ansible_facts.hostname }} ready"
        version_added: 1.2.0
      relay_certificate:
        description: Sets C(src) in the task "Install the certificate". Needed when C(relay_tls).
        type: path
        version_added: 1.2.0
      relay_log_level:
        description: How much to log.
        type: str
        default: info
        version_added: 1.2.0
      relay_message_size:
        description: Sets C(message_size_limit) in C(main.cf).
        type: int
        default: 10240000
        version_added: 1.2.0
      relay_networks:
        description: Networks that may send without a login.
        type: list
        elements: str
        default:
          - 127.0.0.0/8
        version_added: 1.2.0
      relay_port:
        description: The port to listen on.
        type: int
        choices: [25, 587]
        default: 587
        version_added: 1.2.0
      relay_tls:
        description: The task "Install the certificate" runs only when this is true.
        type: bool
        default: true
        version_added: 1.2.0
      relay_upstream:  # Ask the provider.
        description: The server that takes all our mail.
        type: str
        version_added: 1.2.0
  flush:
    short_description: Sends all queued mail now
    description: Sends all queued mail now.
    options:
      relay_flush_domain:
        description: Used by the task "Flush the queue". Falls back to C(all).
        type: str
        version_added: 1.2.0
...
