using AnsibleDoc.Specs;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Sync;

/// <summary>Fixtures/Sync/Version1 was built by 0.1.0, edited, and built by it again. Its files are never regenerated.</summary>
[TestClass]
public sealed class UpgradeTests
{
    private const string Spec = "roles/site/meta/argument_specs.yml";
    private const string LockFile = "roles/site/meta/argument_specs.lock";
    private const string Defaults = "roles/site/defaults/main.yml";

    [TestMethod, Shows("ANS4015")]
    public void WhatWasGeneratedWronglyIsLoosenedOrRemovedAndTheBuildSaysSo()
    {
        using var project = Open();
        var defaults = project.Read(Defaults);

        var result = Build(project);

        Assert.AreEqual(defaults, project.Read(Defaults));
        Assert.DoesNotContain("hunter2", project.Read(Spec) + result.Log);
        Assert.IsEmpty(Read(project, "roles/common/meta/argument_specs.yml").EntryPoints);
        Assert.AreNotEqual("int", Option(project, "site_workers").TypeName);
        Assert.AreNotEqual("list", Option(project, "site_hosts").TypeName);
        Assert.Contains("the entry point 'main' is removed", result.Log);
        Assert.Contains("'site_workers' now has type", result.Log);
        Assert.Contains("\nversion 2\n", project.Read(LockFile));

        var second = Build(project);
        Assert.IsEmpty(second.Written);
        Assert.DoesNotContain("ANS4015", second.Codes);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void EveryKindOfRecordKeepsItsMeaning(bool upgradesFirst)
    {
        using var project = Open();
        if (upgradesFirst)
        {
            Build(project);
        }

        Replace(project, Defaults, "# The port.\nsite_port: 8080", "# The new port.\nsite_port: 80");
        Replace(project, Defaults, "The document root.", "The new root.");
        Replace(project, Defaults, "site_timeout: 30", "site_timeout: 60");
        Replace(project, Spec, "default: /srv/www", "default: /srv/site");
        Replace(project, Spec, "The account to run as.", "The new account.");
        Build(project);

        Assert.AreEqual(
            ("The new port.", "80"),
            (Option(project, "site_port").Description[0], Option(project, "site_port").Default.AsText)
        );
        Assert.AreEqual("Where the pages are.", Option(project, "site_root").Description[0]);
        Assert.AreEqual("60", Option(project, "site_timeout").Default.AsText);
        Assert.Contains("site_root: /srv/site\n", project.Read(Defaults));
        Assert.EndsWith("\n\n# The new account.\nsite_user: www\n", project.Read(Defaults));
        Assert.IsNull(Option(project, "site_note"));
    }

    [TestMethod]
    public void AfterTheUpgradeAValueThatIsRefusedIsAFindingAndLoosensNothing()
    {
        using var project = Open();
        Build(project);
        var spec = project.Read(Spec);
        project.Write("inventory/group_vars/all.yml", project.Read("inventory/group_vars/all.yml") + "site_port: eighty\n");

        var result = project.Build();

        Assert.AreEqual(spec, project.Read(Spec));
        Assert.Contains("inventory/group_vars/all.yml(5,12)", result.Log);
    }

    [TestMethod]
    public void WithSpecsSwitchedOffTheUpgradeWaits()
    {
        using var project = Open();
        project.Properties["AnsibleGenerateSpecs"] = "false";
        project.Build();
        project.Properties.Remove("AnsibleGenerateSpecs");

        Build(project);

        Assert.AreNotEqual("int", Option(project, "site_workers").TypeName);
        Assert.DoesNotContain("upgrade", project.Read(LockFile));
    }

    private static TestProject Open()
    {
        var project = TestProject.CopyOf(Repository.Fixture("Sync/Version1"));
        project.Properties["AnsibleGenerateDocs"] = "false";
        return project;
    }

    private static BuildResult Build(TestProject project)
    {
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
        return result;
    }

    private static void Replace(TestProject project, string path, string old, string replacement)
    {
        Assert.Contains(old, project.Read(path));
        project.Write(path, project.Read(path).Replace(old, replacement, StringComparison.Ordinal));
    }

    private static ArgumentSpec Read(TestProject project, string path) => new(YamlReader.Read(new SourceText(path, project.Read(path))));

    private static SpecOption Option(TestProject project, string name) => Read(project, Spec).FindOption("main", name);
}
