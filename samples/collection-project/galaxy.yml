---
namespace: example
name: website
version: 1.2.0
description: Publishes a static website, configures a web server for it, and keeps backups of it.
readme: README.md
authors:
  - The AnsibleDoc maintainers
license:
  - MIT
repository: https://example.com/website.git
tags:
  - application
  - linux
build_ignore:
  - obj
  - "*.proj"
  - nuget.config
  - .vscode
  - .github
  - .gitlab-ci.yml
  - .pre-commit-config.yaml
  - azure-pipelines.yml
