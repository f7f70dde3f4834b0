---
trigger:
  branches:
    include: ["*"]
  tags:
    include: ["*"]

pool:
  vmImage: ubuntu-latest

steps:
  # Compare looks for the latest version tag in the whole history.
  - checkout: self
    fetchDepth: 0
    fetchTags: true
  - task: UseDotNet@2
    inputs:
      version: 10.0.x
  - script: dotnet msbuild -t:Check
    displayName: Check specs and docs
  # Until the first release is tagged there is nothing to compare with.
  - bash: if [ -n "`git tag`" ]; then dotnet msbuild -t:Compare; fi
    displayName: Compare with the last release
  - script: dotnet pack -o "$(Build.ArtifactStagingDirectory)"
    displayName: Pack the collection
    condition: and(succeeded(), startsWith(variables['Build.SourceBranch'], 'refs/tags/'))
  - publish: $(Build.ArtifactStagingDirectory)
    artifact: collection
    condition: and(succeeded(), startsWith(variables['Build.SourceBranch'], 'refs/tags/'))
