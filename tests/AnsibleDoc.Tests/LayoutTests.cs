using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Tests.Support;
using Microsoft.Build.Framework;

namespace AnsibleDoc.Tests;

/// <summary>The rules of src/Tasks that the compiler cannot hold, since it is one assembly.</summary>
[TestClass]
public sealed class LayoutTests
{
    private const string RootNamespace = "AnsibleDoc.";

    private static readonly string Source = Repository.PathOf("src/Tasks");
    private static readonly Lazy<List<Use>> Uses = new(FindUses);

    public static IReadOnlyList<string> Stages { get; } =
    [
        "Text",
        "Diagnostics",
        "Settings",
        "Files",
        "Yaml",
        "Jinja",
        "Ansible",
        "Specs",
        "Projects",
        "Analysis",
        "Sync",
        "Rules",
        "Docs",
        "Release",
        "Pipeline",
        "MSBuild",
    ];

    [TestMethod]
    public void EveryFolderIsAStage() =>
        AssertNone(Directory.GetDirectories(Source).Select(Path.GetFileName).Except(["bin", "obj", .. Stages]));

    [TestMethod]
    public void ANamespaceFollowsItsFolder() =>
        AssertNone(SourceFiles().Where(file => !TextOf(file).Contains($"namespace {NamespaceOf(file)};", StringComparison.Ordinal)));

    [TestMethod]
    [DynamicData(nameof(Stages))]
    public void AStageUsesOnlyThoseAboveIt(string stage)
    {
        var below = Stages.SkipWhile(other => other != stage).Skip(1).ToHashSet();
        AssertNone(Uses.Value.Where(use => StageOf(use.From) == stage && below.Contains(StageOf(use.To))));
    }

    /// <summary>A stage's own files count as one folder, so they lie either under its subfolders or over them.</summary>
    [TestMethod]
    [DynamicData(nameof(Stages))]
    public void TheFoldersOfAStageFormNoCycle(string stage)
    {
        var inside = Uses.Value.Where(use => StageOf(use.From) == stage && StageOf(use.To) == stage).ToList();
        var used = inside.ToLookup(use => use.From, use => use.To);
        AssertNone(
            inside
                .Where(use => Reachable(used, use.To).Contains(use.From))
                .GroupBy(use => $"{use.From} -> {use.To}")
                .Select(edge => $"{edge.Key} ({edge.Count()}): {string.Join(", ", edge.Take(4).Select(use => use.Names))}")
        );
    }

    [TestMethod]
    public void OnlyTheLastStageKnowsMSBuild() =>
        AssertNone(
            SourceFiles()
                .Where(file => !file.StartsWith(Stages[^1], StringComparison.Ordinal))
                .Where(file => TextOf(file).Contains("Microsoft.Build", StringComparison.Ordinal))
        );

    [TestMethod]
    public void OnlyTheTasksArePublic() =>
        AssertNone(typeof(Compiler).Assembly.GetExportedTypes().Where(type => !type.IsAssignableTo(typeof(ITask))));

    private static void AssertNone(IEnumerable<object> offenders)
    {
        var lines = string.Join('\n', offenders);
        Assert.IsTrue(lines.Length == 0, $"\n{lines}");
    }

    private static IEnumerable<string> SourceFiles() =>
        Directory
            .GetFiles(Source, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Source, file))
            .Where(file => file.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"));

    private static string TextOf(string file) => File.ReadAllText(Path.Combine(Source, file));

    private static string NamespaceOf(string file) => RootNamespace + Path.GetDirectoryName(file).Replace(Path.DirectorySeparatorChar, '.');

    private static string StageOf(string folder) => folder.Split('.')[0];

    private static bool IsOurs(Type type) => type.Namespace?.StartsWith(RootNamespace, StringComparison.Ordinal) == true;

    private static Type Outermost(Type type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    private static List<Use> FindUses() =>
        [
            .. (
                from type in typeof(Compiler).Assembly.GetTypes().Where(IsOurs)
                from used in TypeUses.Of(type).Where(IsOurs)
                where used.Namespace != type.Namespace
                select new Use(
                    type.Namespace[RootNamespace.Length..],
                    used.Namespace[RootNamespace.Length..],
                    $"{Outermost(type).Name} uses {Outermost(used).Name}"
                )
            ).Distinct(),
        ];

    private static HashSet<string> Reachable(ILookup<string, string> used, string start)
    {
        var (seen, waiting) = (new HashSet<string>(), new Stack<string>([start]));
        while (waiting.TryPop(out var folder))
        {
            foreach (var next in used[folder].Where(seen.Add))
            {
                waiting.Push(next);
            }
        }

        return seen;
    }

    private sealed record Use(string From, string To, string Names);
}
