using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary><c>!unsafe</c> does more than stop templating, and what it does differs between versions.</summary>
internal static class UnsafeTags
{
    private const string Tag = "!unsafe";

    public static void Check(ArgumentSpec spec, Findings findings)
    {
        if (spec.Node is { } root && spec.Document?.Source.Text.Contains(Tag, StringComparison.Ordinal) == true)
        {
            Visit(root, findings);
        }
    }

    private static void Visit(YamlNode node, Findings findings)
    {
        IEnumerable<YamlNode> children = node is YamlMapping mapping
            ? mapping.Entries.Select(entry => entry.Value)
            : (node as YamlSequence)?.Items ?? [];
        if (
            node is YamlScalar { IsUnsafe: true } scalar
            && scalar.Text.Length > 0
            && PlainScalars.KindOf(scalar.Text) != ScalarKind.String
            && IsTagged(node)
            && findings.Versions.IncludeAny(AnsibleVersions.Since219)
        )
        {
            findings.Add(
                Codes.VersionDependent,
                node.Location,
                "ansible-core 2.19 and later read a string under !unsafe as if it had no quotes, so this one changes its type. "
                    + "Remove the tag: it holds no Jinja."
            );
        }
        else if (
            IsTagged(node)
            && children.Any(child => child is not YamlScalar && YamlValues.IsTruthy(child))
            && findings.Versions.IncludeAny(AnsibleVersions.Before219)
        )
        {
            findings.Add(
                Codes.VersionDependent,
                node.Source!.Locate(node.Start, node.Start + Tag.Length),
                "ansible-core 2.18 and earlier empty every list and mapping inside a collection tagged !unsafe. "
                    + "Tag only the strings that hold Jinja."
            );
        }

        foreach (var child in children.Where(child => child is not YamlScalar { IsUnsafe: false }))
        {
            Visit(child, findings);
        }
    }

    private static bool IsTagged(YamlNode node)
    {
        var text = node.Source is null ? [] : node.Source.Text.AsSpan(node.Start);
        var afterAnchor = node.Anchor is { } anchor && text is ['&', ..] ? text[(anchor.Length + 1)..].TrimStart() : text;
        return afterAnchor.StartsWith(Tag, StringComparison.Ordinal);
    }
}
