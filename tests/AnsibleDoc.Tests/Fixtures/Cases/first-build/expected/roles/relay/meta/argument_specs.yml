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
      relay_certificate:
        description: Sets C(src) in the task "Install the certificate". Needed when C(relay_tls).
        type: path
      relay_log_level:
        description: How much to log.
        type: str
        default: info
      relay_message_size:
        description: Sets C(message_size_limit) in C(main.cf).
        type: int
        default: 10240000
      relay_networks:
        description: Networks that may send without a login.
        type: list
        elements: str
        default:
          - 127.0.0.0/8
      relay_port:
        description: The port to listen on.
        type: int
        default: 25
      relay_tls:
        description: The task "Install the certificate" runs only when this is true.
        type: bool
        default: true
      relay_upstream:
        description: Sets C(relayhost) in C(main.cf).
        type: str
  flush:
    short_description: Sends all queued mail now
    description: Sends all queued mail now.
    options:
      relay_flush_domain:
        description: Used by the task "Flush the queue". Falls back to C(all).
        type: str
...
