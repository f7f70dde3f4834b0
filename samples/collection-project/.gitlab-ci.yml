---
specs:
  # Set DOTNET_SDK_IMAGE, among the project's CI variables, to an image that has the .NET 10 SDK.
  image: $DOTNET_SDK_IMAGE
  script:
    - dotnet msbuild -t:Check
