using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Tests.Sync;

/// <summary>A project with one role, <c>web</c>. Each build of it also proves that a second one changes nothing and says the same.</summary>
internal sealed class SyncedProject : IDisposable
{
    public const string Spec = "meta/argument_specs.yml";
    public const string LockFile = "meta/argument_specs.lock";
    public const string Defaults = "defaults/main.yml";
    public const string Tasks = "tasks/main.yml";

    public SyncedProject(string reads, string defaults = null, string options = null)
    {
        Project.Properties["AnsibleGenerateDocs"] = "false";
        Reads(reads);
        if (defaults is not null)
        {
            this[Defaults] = defaults;
        }

        if (options is not null)
        {
            this[Spec] = SpecOf(("main", options));
        }
    }

    public TestProject Project { get; } = new();

    public Dictionary<string, string> Properties => Project.Properties;

    /// <summary>A file of the role; null if it is absent.</summary>
    public string this[string path]
    {
        get => Project.Has($"roles/web/{path}") ? Project.Read($"roles/web/{path}") : null;
        set => Project.Write($"roles/web/{path}", value);
    }

    public static string SpecOf(params (string Name, string Options)[] entryPoints) =>
        "---\nargument_specs:\n"
        + string.Concat(
            entryPoints.Select(entryPoint =>
                $"  {entryPoint.Name}:\n    short_description: A role\n    options:\n      {entryPoint.Options.ReplaceLineEndings("\n      ")}\n"
            )
        );

    /// <summary>Makes a task file read some expressions, given with semicolons between them.</summary>
    public void Reads(string expressions, string file = Tasks) =>
        this[file] =
            "---\n"
            + string.Concat(
                expressions
                    .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                    .Select(expression => $"- name: Show\n  ansible.builtin.debug:\n    msg: \"{{{{ {expression} }}}}\"\n")
            );

    public void Replace(string path, string old, string replacement)
    {
        Assert.Contains(old, this[path]);
        this[path] = this[path].Replace(old, replacement, StringComparison.Ordinal);
    }

    public void Delete(string path)
    {
        if (this[path] is not null)
        {
            File.Delete(Project.PathOf($"roles/web/{path}"));
        }
    }

    public YamlNode Parse(string path) => YamlReader.Read(new SourceText(path, this[path])).Root;

    public YamlNode Option(string name, string entryPoint = "main", string path = Spec) =>
        Parse(path)["argument_specs"][entryPoint]?["options"]?[name];

    /// <summary>An option's field as one line of YAML; null if it is absent.</summary>
    public string Field(string name, string field, string entryPoint = "main") =>
        Option(name, entryPoint)?[field] is { } value ? YamlWriter.Flow(value) : null;

    /// <summary>Builds, and checks which findings of the sync there are.</summary>
    public BuildResult Build(params string[] expectedCodes)
    {
        var first = BuildTwice();
        Assert.AreEqual(
            string.Join(' ', expectedCodes.Order()),
            string.Join(' ', first.Codes.Where(code => code.StartsWith("ANS4", StringComparison.Ordinal)).Order()),
            first.Log
        );
        Assert.AreEqual(
            !expectedCodes.Any(code => Codes.All().Single(known => known.Id == code).Severity == Severity.Error),
            first.Succeeded,
            first.Log
        );
        return first;
    }

    /// <summary>A build's findings without those that report its own edits.</summary>
    public static List<Diagnostic> Standing(BuildResult result) =>
        [.. result.Diagnostics.Where(found => found.Code is not ("ANS4013" or "ANS4014" or "ANS4015"))];

    public BuildResult BuildTwice()
    {
        var first = Project.Build();
        Project.Build(Command.Clean);
        var second = Project.Build();
        Assert.IsEmpty(second.Written, second.Log);
        CollectionAssert.AreEqual(Standing(first), second.Diagnostics.ToList(), $"{first.Log}\n=====\n{second.Log}");
        return first;
    }

    public void Dispose() => Project.Dispose();
}
