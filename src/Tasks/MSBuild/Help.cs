using System.Text;
using AnsibleDoc.Settings;

namespace AnsibleDoc.MSBuild;

internal sealed record TargetHelp(string Name, bool Writes, string Does);

/// <summary>What <c>-t:Help</c> and the tables of docs/reference.md say.</summary>
internal static class Help
{
    public static IReadOnlyList<TargetHelp> Targets { get; } =
    [
        new("Build", true, "Scans the roles, keeps specs and defaults in step, checks them, and writes the docs. The default."),
        new("Rebuild", true, "`Clean`, then `Build`."),
        new("Check", false, "Fails if `Build` would fail or change a file, and prints the diff."),
        new("Preview", false, "Prints that diff and succeeds."),
        new("Validate", false, "Checks the specs as they stand, generating nothing."),
        new("Baseline", true, "Records today's findings as accepted, so that only new ones are reported."),
        new("Clean", false, "Empties the cache. Specs, defaults and READMEs are sources, and stay."),
        new("Watch", true, "Builds again on each save, until Ctrl+C."),
        new("ListRoles", false, "Lists the roles and their entry points."),
        new("Explain", false, "Says why each name is or is not an input, with the places that prove it."),
        new("ListAnnotations", false, "Prints the annotations that comments hold."),
        new("Interview", true, "Asks about each undescribed input, and writes the answers into the spec."),
        new("ImportSpec", true, "Merges a config file or a defaults file into a spec."),
        new("ExampleConfig", true, "Writes an example of the config file that `ImportSpec` reads."),
        new("ExampleAnnotations", false, "Prints an example of each kind of annotation."),
        new("ExportTemplates", true, "Copies the built-in page templates into the project, to be edited."),
        new("Compare", false, "Says what changed for users since `AnsibleBaseline`, and fails if the version is raised too little."),
        new("Pack", true, "Checks the project, then writes the Galaxy archive. `dotnet pack` runs it."),
        new("Help", false, "Lists the targets and the properties."),
    ];

    public static string Text()
    {
        var text = new StringBuilder(
            $"AnsibleDoc {typeof(Help).Assembly.GetName().Version?.ToString(3)}\n\nTargets: dotnet build -t:<target>\n\n"
        );
        var width = Targets.Max(target => target.Name.Length) + 2;
        foreach (var target in Targets)
        {
            text.Append("  ").Append(target.Name.PadRight(width)).Append(target.Does).Append('\n');
        }

        text.Append("\nProperties: dotnet build -p:<property>=<value>, or in the project file, or on an AnsibleRole item\n");
        foreach (var setting in Properties.All())
        {
            var choices = setting.Choices.Count == 0 ? "" : $" = {string.Join(setting.IsList ? ", " : " | ", setting.Choices)}";
            var byDefault = setting.Default.Length == 0 ? "" : $"  (default: {setting.Default})";
            text.Append("\n  ").Append(setting.Name).Append(choices).Append(byDefault).Append("\n      ").Append(setting.Help);
        }

        return text.Replace("`", "").ToString();
    }
}
