---
repos:
  - repo: local
    hooks:
      # pre-commit stops the commit when a hook changes files, so that they can be reviewed and staged.
      - id: ansibledoc
        name: Specs and docs
        entry: dotnet msbuild -terminalLogger:off
        language: system
        pass_filenames: false
        always_run: true
