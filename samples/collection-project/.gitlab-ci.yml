---
default:
  # Set DOTNET_SDK_IMAGE, among the project's CI variables, to an image that has the .NET 10 SDK and git.
  image: $DOTNET_SDK_IMAGE

variables:
  # Compare looks for the latest version tag in the whole history.
  GIT_DEPTH: "0"

specs:
  script:
    - dotnet msbuild -t:Check

compare:
  script:
    # Until the first release is tagged there is nothing to compare with.
    - if [ -n "$(git tag)" ]; then dotnet msbuild -t:Compare; fi

pack:
  stage: deploy
  rules:
    - if: $CI_COMMIT_TAG
  script:
    - dotnet pack -o dist
  artifacts:
    paths:
      - dist/*.tar.gz
