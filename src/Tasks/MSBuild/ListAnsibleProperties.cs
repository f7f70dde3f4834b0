using AnsibleDoc.Settings;
using Microsoft.Build.Framework;

namespace AnsibleDoc.MSBuild;

/// <summary>Names the properties that a build reads. A task cannot see a project's properties, so the targets look these up for it.</summary>
public sealed class ListAnsibleProperties : Microsoft.Build.Utilities.Task
{
    [Output]
    public string[] Names { get; private set; } = [];

    public override bool Execute()
    {
        Names = [.. Properties.All().Select(setting => setting.Name)];
        return true;
    }
}
