using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>
/// Edits to either side of a role. Each word or number that is typed is new, and says where it was typed:
/// <c>main-7</c> in the entry point main, <c>note-7</c> in a comment of the spec, and <c>comment-7</c> in the defaults.
/// </summary>
internal sealed class RandomEdits(SyncedProject role, Random random)
{
    private int count = 100;

    /// <summary>The defaults that were typed into the spec.</summary>
    public HashSet<string> TypedInSpec { get; } = [];

    public string MakeOne()
    {
        var number = ++count;
        var names = NamesIn(role.Parse(Spec)["argument_specs"]["main"]?["options"]);
        var name = names.Count == 0 ? "web_port" : names[random.Next(names.Count)];
        var entryPoint = random.Next(3) == 0 && role.Option(name, "stop") is not null ? "stop" : "main";
        (string Story, Action Edit)[] edits =
        [
            ("set in the defaults", () => Change(Defaults, root => root.Set(name, YamlScalar.Of(number)))),
            ("set a word in the defaults", () => Change(Defaults, root => root.Set(name, YamlScalar.Of($"word{number}")))),
            ("set a usual value in the defaults", () => Change(Defaults, root => root.Set(name, YamlScalar.Of(random.Next(2))))),
            ("remove from the defaults", () => Change(Defaults, root => root.Remove(name))),
            ("comment in the defaults", () => CommentAbove(Defaults, $"{name}:", $"# About comment-{number}.")),
            ("set in the spec", () => SetInSpec(entryPoint, name, number)),
            ("set in the spec", () => SetInSpec(entryPoint, name, number)),
            (
                "describe in the spec",
                () => ChangeOption(entryPoint, name, option => option.Set("description", YamlScalar.Of($"{entryPoint}-{number}")))
            ),
            ("loosen in the spec", () => ChangeOption(entryPoint, name, option => option.Set("type", YamlScalar.Of("raw")))),
            ("comment in the spec", () => CommentAbove(Spec, $"      {name}:", $"      # note-{number}")),
            ("add a variable", () => Add($"web_v{number}", number)),
            ("stop reading", () => role[Tasks] = role[Tasks].Replace(WebRole.TaskFor(name), "", StringComparison.Ordinal)),
            ("rename", () => role.ReplaceEverywhere(name, $"web_r{number}", inLock: random.Next(2) == 0)),
        ];
        var (story, edit) = edits[random.Next(edits.Length)];
        edit();
        return $"{story}: {entryPoint} {name} {number}";
    }

    public static List<string> NamesIn(YamlNode node) => [.. (node as YamlMapping)?.Entries.Select(entry => entry.Name) ?? []];

    private void Add(string name, int value)
    {
        Change(Defaults, root => root.Set(name, YamlScalar.Of(value)));
        role[Tasks] += WebRole.TaskFor(name);
    }

    private void SetInSpec(string entryPoint, string name, int value)
    {
        TypedInSpec.Add($"{value}");
        ChangeOption(
            entryPoint,
            name,
            option =>
            {
                option.Set("default", YamlScalar.Of(value));
                option.Remove("required");
            }
        );
    }

    private void CommentAbove(string path, string line, string comment) =>
        role[path] = role[path].Replace($"\n{line}", $"\n{comment}\n{line}", StringComparison.Ordinal);

    private void ChangeOption(string entryPoint, string name, Action<MappingDraft> change) =>
        Change(Spec, root => change(root.Child("argument_specs").Child(entryPoint).Child("options").Child(name)));

    private void Change(string path, Action<MappingDraft> change)
    {
        var document = YamlReader.Read(new SourceText(path, role[path]));
        var draft = new MappingDraft(document.Root);
        change(draft);

        // The editor cannot empty a file, and such an edit is then skipped.
        role[path] = (YamlEditor.Edit(document, draft.ToNode()) ?? document).Source.Text;
    }
}
