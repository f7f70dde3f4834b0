---
pool:
  vmImage: ubuntu-latest

steps:
  - task: UseDotNet@2
    inputs:
      version: 10.0.x
  - script: dotnet msbuild -t:Check
    displayName: Check specs and docs
