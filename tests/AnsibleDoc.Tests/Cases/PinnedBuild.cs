using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Cases;

/// <summary>A case is a folder: <c>project</c> goes in, <c>expected</c> holds each file that the build writes, and <c>findings.txt</c> what it says.</summary>
internal static class PinnedBuild
{
    public static void AssertAsExpected(TestProject project, string folder)
    {
        var result = project.Build();

        // The site's style and script are copies of the built-in ones, whatever the project.
        var written = result.Written.Where(path => Path.GetFileName(path) is not ("site.css" or "site.js"));
        Expected.AssertFolder(Path.Combine(folder, "expected"), written.Distinct().ToDictionary(path => path, project.Read));
        Expected.AssertFile(Path.Combine(folder, "findings.txt"), FindingsOf(project, result));
        Assert.AreEqual("", string.Join(", ", project.Build().Written), "A second build wrote files.");
    }

    private static string FindingsOf(TestProject project, BuildResult result)
    {
        var lines =
            from finding in result.Diagnostics
            let place = $"{Paths.Relative(project.Root, finding.Location.Path)}({finding.Location.Line},{finding.Location.Column})"
            select $"{place}: {finding.Severity.ToString().ToLowerInvariant()} {finding.Code}: {finding.Message}\n";
        return string.Concat(lines) + (result.Succeeded ? "The build succeeds.\n" : "The build fails.\n");
    }
}
