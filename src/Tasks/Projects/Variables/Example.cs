using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Variables;

/// <summary>
/// Some lines of YAML in a page or a comment. Most are never asked about, so they are parsed only when one of <see cref="Names"/> is.
/// Lines that do not parse give no values, and no finding.
/// </summary>
internal sealed partial class Example
{
    private readonly Lazy<ILookup<string, GivenValue>> values;

    /// <summary>The text starts at <paramref name="firstLine"/> of the file.</summary>
    public Example(string path, int firstLine, string text, IEnumerable<string>? names = null)
    {
        Text = text;
        Names = [.. names ?? Key().Matches(text).Select(key => key.Groups[1].Value).Distinct()];
        values = new(() => Read(new SourceText(path, new string('\n', firstLine - 1) + text)).ToLookup(value => value.Name));
    }

    public string Text { get; }

    /// <summary>Every name that it may give a value.</summary>
    public IReadOnlyList<string> Names { get; }

    public IEnumerable<GivenValue> ValuesOf(string name) => values.Value[name];

    /// <summary>The variables in YAML of an unknown kind: a file of variables, an inventory, a play or some tasks.</summary>
    public static IEnumerable<GivenValue> VariablesIn(YamlNode? root, ValueOrigin origin) =>
        Holders(root, holdsVariables: true).SelectMany(holder => GivenValue.In(holder, origin));

    private static IEnumerable<GivenValue> Read(SourceText source) =>
        VariablesIn(YamlReader.Read(source).Root, ValueOrigin.Example).Where(value => !value.Value!.HasScalar(IsPlaceholder));

    private static IEnumerable<YamlMapping> Holders(YamlNode? node, bool holdsVariables)
    {
        if (node is YamlSequence list)
        {
            return list.Items.SelectMany(item => Holders(item, holdsVariables: false));
        }

        if (node is not YamlMapping mapping)
        {
            return [];
        }

        var inner = mapping.Entries.SelectMany(entry =>
            entry is { Name: "hosts" or "group_vars" or "host_vars", Value: YamlMapping members }
                ? members.Entries.SelectMany(member => Holders(member.Value, holdsVariables: true))
                : Holders(entry.Value, holdsVariables: entry.Name is "vars" or "set_fact" or "ansible.builtin.set_fact")
        );
        return holdsVariables || mapping["role"] is not null ? inner.Prepend(mapping) : inner;
    }

    private static bool IsPlaceholder(YamlScalar value) => value.Text is "..." or "…" or ['<', .., '>'];

    [GeneratedRegex(@"(?<![\w.""'/-])([A-Za-z_]\w*):(?=\s|$)")]
    private static partial Regex Key();
}
