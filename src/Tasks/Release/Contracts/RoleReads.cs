using System.Text.RegularExpressions;
using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Contracts;

/// <summary>Where and how a role reads its names.</summary>
internal sealed partial class RoleReads(Role role, IReadOnlyDictionary<string, Variable> variables)
{
    private static readonly HashSet<string> EmptyWords =
    [
        .. "when if elif else endif not and or is in defined undefined none bool default d true false True False length".Split(' '),
    ];

    private readonly Dictionary<string, SourceText?> sources = [];

    /// <summary>The top-level default or var that each line belongs to, by file.</summary>
    private Dictionary<string, string?[]> Owners => field ??= FindOwners();

    private HashSet<string> Words =>
        field ??= [
            .. role
                .Files.All.Where(file => !file.StartsWith("meta/", StringComparison.Ordinal))
                .SelectMany(file => WordsIn(SourceOf(role.PathOf(file))?.Text ?? "")),
        ];

    /// <summary>Whether a task or a template comes to read the name. A read by a default that nothing reads does not count.</summary>
    public bool IsLive(string name)
    {
        var (seen, waiting) = (new HashSet<string> { name }, new Stack<string>([name]));
        while (waiting.TryPop(out var next))
        {
            if (IsAnsibles(next))
            {
                return true;
            }

            foreach (var owner in ReadsOf(next).Select(read => OwnerOf(read.Location)))
            {
                if (owner is null)
                {
                    return true;
                }

                if (seen.Add(owner))
                {
                    waiting.Push(owner);
                }
            }
        }

        return false;
    }

    /// <summary>Whether the main task file sets the name as a fact before any read, under no condition and without asking for its value.</summary>
    public bool IsAlwaysSet(string name) =>
        variables.GetValueOrDefault(name) is { Class: not VariableClass.Input, Assignments.Count: > 0 }
        && role.Files.Find("tasks") is { } main
        && (role.Tasks(main)?.Tasks ?? []).Any(task =>
            task.Module == "set_fact"
            && task.Node["when"] is null
            && task.Arguments[name]?.HasScalar(value => WordsIn(value.Text).Contains(name)) == false
        );

    /// <summary>A text's words, with those that name inputs blanked.</summary>
    public string Blank(string text, string ownName) =>
        string.Join(
            ' ',
            WordsIn(text)
                .Select(word =>
                    word == ownName ? "*"
                    : IsInput(word) ? "?"
                    : word
                )
        );

    public bool Mentions(string word) => Words.Contains(word);

    /// <summary>The input that takes the name's value as it is, by a default or a fact such as <c>new: "{{ old | default(1) }}"</c>.</summary>
    public string? InputFedBy(string name) =>
        ReadsOf(name)
            .Select(read => Forwarding().Match(LineAt(read.Location.Path, read.Location.Line)))
            .Where(line => line.Groups["from"].Value == name && line.Groups["to"].Value != name)
            .Select(line => line.Groups["to"].Value)
            .Where(fed => IsInput(fed) && !IsAnsibles(fed))
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    /// <summary>The lines that read a name, with the names of inputs blanked. A line such as <c>when: x</c> is told by the one above it.</summary>
    public IReadOnlySet<string> LinesOf(string name)
    {
        string Describe(Location place)
        {
            var line = LineAt(place.Path, place.Line);
            var isBare = WordsIn(line).All(word => EmptyWords.Contains(word) || IsInput(word));
            return isBare ? $"{Blank(LineAt(place.Path, place.Line - 1), name)}\n{Blank(line, name)}" : Blank(line, name);
        }

        return ReadsOf(name).Select(read => Describe(read.Location)).ToHashSet();
    }

    /// <summary>Ansible itself reads such a name, as it does the user to connect as.</summary>
    public static bool IsAnsibles(string name) => name.StartsWith("ansible_", StringComparison.Ordinal);

    private static IEnumerable<string> WordsIn(string text) => Word().Matches(text).Select(word => word.Value);

    private bool IsInput(string name) => variables.GetValueOrDefault(name)?.Class is VariableClass.Input or VariableClass.OtherRole;

    private IReadOnlyList<VariableRead> ReadsOf(string name) => variables.GetValueOrDefault(name)?.Reads ?? [];

    private string? OwnerOf(Location place) => Owners.GetValueOrDefault(place.Path)?.ElementAtOrDefault(place.Line);

    private string LineAt(string path, int line) =>
        SourceOf(path) is { } source && line > 0 && line <= source.LineCount ? source.Line(line) : "";

    private SourceText? SourceOf(string path) =>
        sources.TryGetValue(path, out var source) ? source : sources[path] = role.Reader.Read(path, [], skipBinary: true);

    private Dictionary<string, string?[]> FindOwners()
    {
        var owners = new Dictionary<string, string?[]>();
        foreach (
            var definition in role.Defaults.Definitions.Concat(role.Vars.Definitions).Where(definition => definition.Value.Anchor is null)
        )
        {
            var source = definition.Document.Source;
            var lines = owners.GetValueOrDefault(source.Path) ?? (owners[source.Path] = new string?[source.LineCount + 1]);
            for (var line = definition.Location.Line; line <= source.LineOf(definition.Entry.ValueEnd); line++)
            {
                lines[line] = definition.Name;
            }
        }

        return owners;
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex("""^\s*(?<to>\w+):\s*["']?\{\{\s*(?<from>\w+)\s*(\}\}["']?\s*(#.*)?$|\|\s*(d|default)\(|if\s+\k<from>\b)""")]
    private static partial Regex Forwarding();
}
