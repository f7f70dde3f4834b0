using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

/// <summary>What a maintainer reads after the first build of the projects in Fixtures/Pages/cases.</summary>
[TestClass]
public sealed class FirstBuildTests
{
    [TestMethod]
    public void ACommentedOutVariableKeepsItsComment()
    {
        using var project = Built("comment-wrong-variable");
        Assert.StartsWith("Where to report.", project.Described("agent", "agent_upstream"));
        Assert.DoesNotContain("report", project.Described("agent", "agent_verbose"));
    }

    [TestMethod]
    public void AReadmeInRstIsNotHiddenByANewOne()
    {
        using var project = Role(more: ("roles/web/README.rst", "Web\n===\n\n``web_port``\n  The port to bind.\n"));
        Assert.Contains("ANS6007", project.Build().Codes);
        Assert.DoesNotContain("ANS6007", project.Build().Codes);
        Assert.Contains("The port to bind.", project.Read("roles/web/REFERENCE.md"));
        Assert.IsFalse(project.Has(Readme));
        Assert.IsEmpty(project.BuildWithoutCache().Written);
    }

    [TestMethod]
    public void AGeneratedReadmeDoesNotHideTheWordsOfOneInRst()
    {
        using var project = Role(more: [("roles/web/README.rst", "``web_port``\n  The port to bind.\n"), (Readme, $"{Begin}\n{End}\n")]);
        Assert.Contains("The port to bind.", project.Built());
    }

    [TestMethod]
    public void AnOutputThatAHeaderDeclaresIsShown()
    {
        using var project = Built("declared-output");
        Assert.Contains("`found`", project.Read("README.md").Split("## Outputs")[^1].Split("## Example")[0]);
        Assert.Contains("output-found", project.Read("README.md"));
    }

    [TestMethod]
    public void ADescriptionsListEndsBeforeTheFacts()
    {
        using var project = Built("description-list-joins-facts");
        Assert.Contains("<li>safe</li>\n</ul>", ToHtml(project.Read(Readme)));
    }

    [TestMethod]
    public void ARoleTakesNothingFromTheCollectionsBoilerplate()
    {
        using var project = Built("galaxy-boilerplate");
        var (spec, page) = (project.Read("roles/one/meta/argument_specs.yml"), project.Read("roles/one/README.md"));
        Assert.Contains("short_description: Installs the one service", spec);
        Assert.HasCount(2, page.Split("Installs the one service"));
        foreach (var text in new[] { "Acme", "Ann", "4.0.0" })
        {
            Assert.DoesNotContain(text, spec + page);
        }
    }

    [TestMethod]
    public void GalaxysKeysAreListedAndNotShown()
    {
        using var project = Built("galaxy-keys-as-inputs");
        Assert.StartsWith("Galaxy's C(scm) key", project.Described("base", "scm"));
        Assert.DoesNotContain("scm", project.Read("roles/base/README.md"));
    }

    [TestMethod]
    public void AHeadingDescribesNoVariable()
    {
        using var project = Built("heading-as-description");
        StringAssert.DoesNotMatch(project.Read("roles/db/meta/argument_specs.yml"), new("Network|These two|END"));
    }

    [TestMethod]
    public void APhraseIsNotInvertedAndStaysOffThePage()
    {
        using var project = Built("inverted-description");
        Assert.AreEqual("When true, turns off SSL verify for upstream.", project.Described("api", "api_upstream_no_ssl_verify"));
        Assert.AreEqual("When true, turns off GPG check for mirror.", project.Described("api", "api_mirror_disable_gpg_check"));
        Assert.DoesNotContain("turns off", project.Read("roles/api/README.md"));
    }

    [TestMethod]
    public void ANumberedListSurvivesItsCopyInTheDefaults()
    {
        using var project = Built("own-comment-overrides-spec");
        Assert.Contains("1. Stop it\n2. Start it", project.Read(Readme));
    }

    [TestMethod]
    public void AConditionOnARegisterIsNotQuoted()
    {
        using var project = Built("raw-conditions");
        StringAssert.DoesNotMatch(project.Described("svc", "svc_release"), new("svc_probe|several"));
    }

    [TestMethod]
    public void AHandWrittenReadmeLendsItsWordsAndIsLeftAlone()
    {
        using var project = Built("readme-ignored");
        Assert.AreEqual(
            File.ReadAllText(Repository.Fixture("Pages/cases/readme-ignored/roles/cache/README.md")),
            project.Read("roles/cache/README.md")
        );
        Assert.AreEqual("Seconds before an entry is thrown away.", project.Described("cache", "cache_ttl"));
        Assert.AreEqual("Forbids anonymous flushes.", project.Described("cache", "cache_rule_1_2"));
        Assert.DoesNotContain("License", project.Read("roles/cache/REFERENCE.md"));
        Assert.Contains("roles/cache/REFERENCE.md", project.Read("docs/roles.md"));
    }

    [TestMethod]
    public void TheWordsOutliveTheTableAndMoveIntoTheReadme()
    {
        using var project = Built("readme-ignored");
        project.Write("roles/cache/README.md", "# cache\n");
        Assert.Contains("Seconds before an entry is thrown away.", project.Built("roles/cache/REFERENCE.md"));
        Assert.AreEqual("# cache\n", project.Read("roles/cache/README.md"));

        project.Write("roles/cache/README.md", $"# cache\n\n{Begin}\n{End}\n");
        Assert.Contains("ANS6006", project.Build().Codes);
        Assert.Contains("Seconds before an entry is thrown away.", project.Read("roles/cache/README.md"));
    }

    private static TestProject Built(string name)
    {
        var project = TestProject.CopyOf(Repository.Fixture($"Pages/cases/{name}"), "project");
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
        Assert.IsEmpty(project.BuildWithoutCache().Written);
        return project;
    }
}
