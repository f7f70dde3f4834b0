using AnsibleDoc.Pipeline;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

/// <summary>Random edits to tasks, defaults and spec, with a build after each. Whatever the user types holds a word that no build writes.</summary>
[TestClass]
public sealed class EditSequenceTests
{
    private static readonly string[] Names = ["web_a", "web_b", "web_c", "web_port"];
    private static readonly string[] Values =
    [
        "1",
        "80",
        "'on'",
        "text",
        "true",
        "[a, b]",
        "{k: [1]}",
        "\"x\\ny\"",
        "'{{ role_path }}'",
        "'{{ web_a }}'",
        "''",
        "~",
    ];
    private static readonly string[] Starts =
    [
        "",
        "argument_specs:\n    main:  # mine-top\n        options: &all\n            web_a: {type: raw, description: mine-a}\n    stop:\n        options: *all\n",
        "argument_specs:\r\n  main:\r\n    options:\r\n      web_c:\r\n        description: mine-c\r\n        default: 1\r\n",
    ];

    [TestMethod]
    public void NothingIsLostAndEveryBuildSettles()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            using var role = new SyncedProject("web_a");
            role[Spec] = Starts[seed % Starts.Length];
            role.Reads("web_a", "tasks/stop.yml");
            role.Properties["AnsibleDefaultsComments"] = seed % 4 == 0 ? "true" : "false";
            role.Properties["AnsibleDefaultsSource"] = (seed % 7) switch
            {
                5 => "Spec",
                6 => "Defaults",
                _ => "Auto",
            };
            List<(string Path, string Word)> typed = [(Spec, "mine-top"), (Spec, "mine-a"), (Spec, "mine-c")];
            for (var step = 0; step < 10; step++)
            {
                var before = Texts(role);
                for (var edits = random.Next(1, 3); edits > 0; edits--)
                {
                    var (word, old) = ($"mine-{step}-{edits}", Texts(role));
                    Edit(role, random, word);

                    // Once the user takes a word out somewhere, what is left of it may be the build's copy.
                    typed.RemoveAll(text => Count(role[text.Path], text.Word) < Math.Max(Count(old[text.Path], text.Word), 1));
                    typed.AddRange(new[] { Spec, Defaults }.Where(path => Count(role[path], word) > 0).Select(path => (path, word)));
                }

                if (!BuildAndCheck(role, typed, $"seed {seed}, step {step}"))
                {
                    Array.ForEach([Spec, Defaults], path => role[path] = before[path] ?? "");
                }
            }
        }
    }

    private static int Count(string text, string word) => text.AsSpan().Count(word);

    private static Dictionary<string, string> Texts(SyncedProject role) =>
        new[] { Spec, Defaults, LockFile }.ToDictionary(path => path, path => role[path]);

    private static bool BuildAndCheck(SyncedProject role, List<(string Path, string Word)> typed, string when)
    {
        var (before, variables) = (Texts(role), VariablesOf(role));
        using var clone = TestProject.CopyOf(role.Project.Root);
        role.Properties.ToList().ForEach(property => clone.Properties[property.Key] = property.Value);
        clone.Build(Command.Clean);

        var (incremental, clean) = (role.Project.Build(), clone.Build());
        clone.Build(Command.Clean);
        var again = clone.Build();

        var story =
            $"{when}\n{string.Join("\n-----\n", before.Values)}\n=====\n{string.Join("\n-----\n", Texts(role).Values)}\n=====\n{incremental.Log}\n=====\n{again.Log}";
        Assert.IsEmpty(again.Written, story);
        Assert.IsFalse(incremental.Codes.Intersect(["ANS0009", "ANS4002"]).Any(), story);
        Assert.AreEqual(Findings(incremental), Findings(again), story);
        Assert.AreEqual(Findings(incremental), Findings(clean), story);
        Assert.IsTrue(
            before.Keys.All(path => role[path] == (clone.Has($"roles/web/{path}") ? clone.Read($"roles/web/{path}") : null)),
            story
        );
        Assert.IsFalse(variables.Except(VariablesOf(role)).Any(), story);
        Assert.IsTrue(typed.TrueForAll(text => role[text.Path].Contains(text.Word, StringComparison.Ordinal)), story);
        return incremental.Succeeded;
    }

    private static string Findings(BuildResult result) =>
        string.Join('\n', Standing(result).Select(found => $"{found.Code} {found.Location.Line} {found.Message}"));

    private static List<string> VariablesOf(SyncedProject role) =>
        role[Defaults] is null ? [] : [.. (role.Parse(Defaults) as YamlMapping)?.Entries.Select(entry => entry.Name) ?? []];

    private static void Edit(SyncedProject role, Random random, string word)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        var (name, value) = (Pick(Names), YamlReader.Read(new SourceText("", $"k: {Pick(Values)}")).Root["k"]);
        switch (random.Next(12))
        {
            case < 3:
                role.Reads(
                    string.Join(';', Names.Where(_ => random.Next(2) == 0).Select(read => read + Pick("", "", " | default(1)"))),
                    Pick(Tasks, Tasks, "tasks/stop.yml")
                );
                break;
            case < 6:
                Change(role, Defaults, root => root.Set(name, value));
                break;
            case 6:
                role[Defaults] =
                    YamlWriter.Block(
                        new YamlMapping([
                            .. ((role[Defaults] is null ? null : role.Parse(Defaults)) as YamlMapping)?.Entries.Where(entry =>
                                entry.Name != name
                            ) ?? [],
                        ])
                    ) + "\n";
                break;
            case 7:
                var path = Pick(Spec, Defaults);
                var lines = (role[path] ?? "").Split('\n');
                var line = random.Next(lines.Length);
                lines[line] =
                    lines[line].Contains(':') && !lines[line].Contains('#')
                        ? lines[line].Insert(lines[line].TrimEnd('\r').Length, $" # {word}")
                        : lines[line];
                role[path] = string.Join('\n', lines);
                break;
            case 8 when random.Next(3) == 0:
                role.Delete(Pick(LockFile, "tasks/stop.yml", Defaults));
                break;
            default:
                var (entryPoint, kind) = (Pick("main", "main", "stop"), random.Next(7));
                Change(
                    role,
                    Spec,
                    root => EditOption(root.Child("argument_specs").Child(entryPoint), name, kind, word, SpecValues.Inert(value))
                );
                break;
        }
    }

    private static void EditOption(MappingDraft entryPoint, string name, int kind, string word, YamlNode value)
    {
        var options = entryPoint.Child("options");
        var option = options.Child(name);
        Action[] edits =
        [
            () => option.Set("default", value),
            () => option.Set("default", value),
            () => option.Remove("default"),
            () => option.Set("type", YamlScalar.Of("raw")),
            () => option.Set("description", YamlScalar.Of(word)),
            () => option.Set("note", YamlScalar.Of(word)),
            () => options.Remove(name),
        ];
        edits[kind]();
    }

    private static void Change(SyncedProject role, string path, Action<MappingDraft> change)
    {
        var document = YamlReader.Read(new SourceText(path, role[path] ?? ""));
        var draft = new MappingDraft(document.Root);
        change(draft);
        role[path] = YamlEditor.Edit(document, draft.ToNode()).Source.Text;
    }
}
