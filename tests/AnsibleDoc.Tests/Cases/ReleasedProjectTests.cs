using System.Text.RegularExpressions;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Cases;

/// <summary>Fixtures/Released/project was built by 0.1.0 and then edited. Its files are never regenerated.</summary>
[TestClass]
public sealed class ReleasedProjectTests
{
    private const string Spec = "roles/relay/meta/argument_specs.yml";

    [TestMethod]
    public void BuildsAsExpected()
    {
        using var project = Open();

        PinnedBuild.AssertAsExpected(project, Repository.Fixture("Released"));
    }

    [TestMethod]
    public void WhatWasEditedStays()
    {
        using var project = Open();

        Assert.IsTrue(project.Build().Succeeded);

        Assert.Contains(
            "relay_upstream:  # Ask the provider.\n        description: The server that takes all our mail.\n",
            project.Read(Spec)
        );
        Assert.Contains("choices: [25, 587]\n", project.Read(Spec));
        Assert.Contains("relay_port: 587\n", project.Read("roles/relay/defaults/main.yml"));
        Assert.StartsWith("# Relay\n\nPoint it at your provider's server.\n", project.Read("roles/relay/README.md"));
        Assert.EndsWith("\n## Support\n\nOpen a ticket.\n", project.Read("roles/relay/README.md"));
        Assert.EndsWith("\nAsk on the mailing list for help.\n", project.Read("README.md"));
    }

    [TestMethod]
    public void WhatWasGeneratedStillFollowsItsSources()
    {
        using var project = Open();

        project.Build();

        Assert.Contains("default: 587\n", project.Read(Spec));
        Assert.Contains("holds mail until it is sent", project.Read("roles/spool/README.md"));
        Assert.Contains("`587`", project.Read("roles/relay/README.md"));
    }

    [TestMethod]
    public void EveryPageKeepsItsPlaceAndItsAnchors()
    {
        using var project = Open();
        var before = Expected.FilesIn(project.Root);

        project.Build();

        var anchors = before.SelectMany(file => Anchors(file.Value).Select(anchor => $"{file.Key}#{anchor}")).ToList();
        var after = Expected.FilesIn(project.Root).SelectMany(file => Anchors(file.Value).Select(anchor => $"{file.Key}#{anchor}"));
        Assert.IsNotEmpty(anchors);
        Assert.AreEqual("", string.Join(", ", anchors.Except(after)));
    }

    internal static TestProject Open()
    {
        var project = TestProject.CopyOf(Repository.Fixture("Released/project"), "mail");
        project.Properties["AnsibleDocsFormat"] = "md,rst";
        return project;
    }

    private static IEnumerable<string> Anchors(string page) =>
        Regex
            .Matches(page, """<a (?:id|name)="([^"]+)"|(?m)^[ *-]*\.\. _([\w.-]+):$""")
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);
}
