using System.Text.RegularExpressions;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using Microsoft.Build.Framework;

namespace AnsibleDoc.Tests;

/// <summary>The rules of src/Tasks that the compiler cannot hold, since it is one assembly.</summary>
[TestClass]
public sealed class LayoutTests
{
    private static readonly string[] Stages =
    [
        "Text",
        "Yaml",
        "Jinja",
        "Projects",
        "Analysis",
        "Specs",
        "Rules",
        "Docs",
        "Pipeline",
        "MSBuild",
    ];
    private static readonly string Source = Repository.PathOf("src/Tasks");

    [TestMethod]
    public void EveryFolderIsAStage() =>
        CollectionAssert.AreEquivalent(Stages, Directory.GetDirectories(Source).Select(Path.GetFileName).Except(["bin", "obj"]).ToList());

    [TestMethod]
    public void AFileIsInTheNamespaceOfItsStage() =>
        AssertNone(Stages, (stage, text) => !text.Contains($"namespace AnsibleDoc.{stage};", StringComparison.Ordinal));

    [TestMethod]
    public void AStageUsesOnlyThoseAboveIt()
    {
        // The stages share a parent namespace, so a name such as Docs.Page resolves without any using.
        var types = typeof(Compiler)
            .Assembly.GetTypes()
            .Where(type => !type.IsNested)
            .ToLookup(type => type.Namespace, type => Regex.Escape(type.Name.Split('`')[0]));
        var uses = Stages.ToDictionary(
            stage => stage,
            stage => new Regex($@"\bAnsibleDoc\.{stage}\b|(?<![\w.]){stage}\.({string.Join('|', types[$"AnsibleDoc.{stage}"])})\b")
        );

        AssertNone(Stages, (stage, text) => Stages.Skip(Array.IndexOf(Stages, stage) + 1).Any(below => uses[below].IsMatch(text)));
    }

    [TestMethod]
    public void OnlyTheLastStageKnowsMSBuild() =>
        AssertNone(Stages[..^1], (_, text) => text.Contains("Microsoft.Build", StringComparison.Ordinal));

    [TestMethod]
    public void OnlyTheTasksArePublic() =>
        Assert.AreEqual(
            "",
            string.Join(", ", typeof(Compiler).Assembly.GetExportedTypes().Where(type => !type.IsAssignableTo(typeof(ITask))))
        );

    private static void AssertNone(IEnumerable<string> stages, Func<string, string, bool> offends)
    {
        var offenders =
            from stage in stages
            from file in Directory.GetFiles(Path.Combine(Source, stage), "*.cs", SearchOption.AllDirectories)
            where offends(stage, File.ReadAllText(file))
            select Path.GetRelativePath(Source, file);
        Assert.AreEqual("", string.Join(", ", offenders));
    }
}
