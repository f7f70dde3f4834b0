using AnsibleDoc.Projects;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Docs.Model;

/// <summary>Values as a page shows them.</summary>
internal static class ValueText
{
    private static readonly YamlStyle Unfolded = YamlStyle.Default with { Width = int.MaxValue };

    /// <summary>One line of YAML. A number keeps its spelling, since 0644 tells more than 420.</summary>
    public static string Inline(YamlNode value) =>
        value is YamlScalar { Kind: ScalarKind.Int or ScalarKind.Float } number ? number.Text : YamlWriter.Flow(value);

    public static string Block(YamlNode value) => YamlWriter.Block(value, Unfolded);

    public static string Entry(string name, YamlNode value) => YamlWriter.Entry(name, value, Unfolded);

    /// <summary>A variable as its author laid it out, comments included, where that text stands on its own and hides nothing.</summary>
    public static string Entry(VariableDefinition definition, Secrets secrets)
    {
        var (entry, source, masked) = (definition.Entry, definition.Document.Source, secrets.Mask(definition.Value));
        return
            masked == entry.Value
            && source.IndentOf(entry.Key.Start) == 0
            && definition.Document.Root is YamlMapping { IsFlow: false }
            && !HasAnchor(masked)
            ? source.Text[entry.Key.Start..entry.ValueEnd].ReplaceLineEndings("\n").TrimEnd()
            : Entry(definition.Name, masked);
    }

    /// <summary>The role's variable that a value consists of, as <c>"{{ other }}"</c> does.</summary>
    public static VariableDefinition? NamedBy(YamlNode? value, Role role) =>
        value is YamlScalar { IsTemplate: true, Text: ['{', '{', .. var inside, '}', '}'] }
            ? role.Vars.Find(inside.Trim()) ?? role.Defaults.Find(inside.Trim())
            : null;

    /// <summary>The texts of a value that is one text or a list of them.</summary>
    public static List<string> Texts(YamlNode? value) => [.. (value?.AsList ?? []).Select(item => item.AsText).OfType<string>()];

    private static bool HasAnchor(YamlNode node) =>
        node.Anchor is not null
        || (
            node is YamlMapping mapping
                ? mapping.Written.Any(entry => entry.IsAlias || HasAnchor(entry.Value))
                : node is YamlSequence list && list.Items.Any(HasAnchor)
        );
}
