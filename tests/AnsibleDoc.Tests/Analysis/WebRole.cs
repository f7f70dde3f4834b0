using AnsibleDoc.Analysis;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

/// <summary>Builds a role named web from one text: its tasks, then other files, each after a line such as <c>@defaults/main.yml</c>.</summary>
internal static class WebRole
{
    public static TestProject Create(string text)
    {
        var parts = ("@tasks/main.yml\n" + text).Split("\n@").Select(part => part.TrimStart('@').Split('\n', 2));
        return new TestProject([.. parts.Select(part => (Path.Combine("roles/web", part[0]), part.ElementAtOrDefault(1) + "\n"))]);
    }

    public static AnalyzedRole Analyze(string text, params string[] properties)
    {
        using var project = Create(text);
        foreach (var pair in properties.Select(property => property.Split('=')))
        {
            project.Properties[pair[0]] = pair[1];
        }

        var analysis = project.Analyze();
        Assert.IsEmpty(analysis.Role.Diagnostics, string.Join('\n', analysis.Role.Diagnostics));
        return analysis;
    }
}
