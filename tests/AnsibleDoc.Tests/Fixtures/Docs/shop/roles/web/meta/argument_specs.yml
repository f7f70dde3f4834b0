argument_specs:
  main:
    short_description: Serves the shop
    description:
      - Installs the server with M(ansible.builtin.package), after P(acme.shop.base#role).
      - "It can do two things:"
      - "* listen on O(web_port)"
      - "* report RV(web_url)"
    version_added: 1.0.0
    requirements: [A free port]
    notes: ["See L(the guide,https://example.org/guide?a=1&b=2)."]
    seealso:
      - module: ansible.builtin.service
        description: Starts it.
    required_if:
      - [web_mode, tls, [web_certificate]]
    required_one_of:
      - [web_socket, web_address]
    options:
      web_port:
        description: The port. Ports below 1024 need I(root), or O(web_mode=plain) and E(CAP_BIND).
        type: int
        default: 8080
        version_added: 1.0.0
      web_mode:
        description: How to serve; V(tls) is B(safer).
        choices: [plain, tls]
        default: tls
        version_added: 2.0.0
      web_certificate:
        description: The certificate.
        type: path
      web_socket:
        description: A socket to listen on.
        type: path
      web_address:
        description: An address to listen on.
      web_sites:
        description: The sites. Each needs O(web_sites[].name).
        type: list
        elements: dict
        required: true
        mutually_exclusive:
          - [root, proxy]
        options:
          root:
            description: Where its files are.
            type: path
          proxy:
            description: Where to send requests.
          name:
            description: Its host name.
            required: true
          level:
            description: How much to log.
            type: int
            choices: [1, 2]
            default: 1
      web_headers:
        description: Headers on every response.
        type: dict
    output:
      web_url:
        description: Where the shop answers.
    local:
      _web_scratch:
        description: A folder for downloads.
        type: path
    examples:
      - short_description: Behind a proxy
        code: |
          - ansible.builtin.import_role:
              name: acme.shop.web
  reload:
    short_description: Reloads the server
    options:
      web_port:
        description: The port. Ports below 1024 need I(root), or O(web_mode=plain) and E(CAP_BIND).
        type: int
        default: 8080
      web_signal:
        description: The signal to send.
        required: true
        choices: [HUP, USR1]
