---
name: Specs and docs
"on": [push, pull_request]

permissions:
  contents: read
  security-events: write

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet msbuild -t:Check -p:AnsibleSarifFile=obj/ansibledoc.sarif
      - if: always()
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: obj/ansibledoc.sarif

  # Warns of what would break users, and fails if galaxy.yml's version is raised by too little.
  compare:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      # Until the first release is tagged there is nothing to compare with.
      - run: if [ -n "$(git tag)" ]; then dotnet msbuild -t:Compare; fi

  pack:
    if: github.ref_type == 'tag'
    needs: compare
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet pack -o dist
      - uses: actions/upload-artifact@v4
        with:
          name: collection
          path: dist/*.tar.gz
