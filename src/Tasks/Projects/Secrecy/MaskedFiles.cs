using System.Text.RegularExpressions;
using AnsibleDoc.Files;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>Whole files as a page may show them.</summary>
internal static partial class MaskedFiles
{
    /// <summary>The text of a file that a template includes, with placeholders spliced in if it is YAML.</summary>
    public static string MaskFile(this Secrets secrets, SourceText source, FileReader reader)
    {
        // A link may give a file of variables any name.
        var isData = RoleFiles.IsDataFile(source.Path) || RoleFiles.IsDataFile(reader.RealPath(source.Path));
        var document = isData ? YamlReader.Read(source) : null;
        if (document?.Root is not { } root)
        {
            return source.Text.Contains("$ANSIBLE_VAULT;", StringComparison.Ordinal) ? Secrets.Encrypted.Text
                : document is null ? source.Text
                : MaskLines(secrets, source.Text);
        }

        secrets.AddFile(root);
        var edits = new List<TextEdit>();
        MaskValues(secrets, root, [], edits);
        foreach (var comment in document.Comments.Where(comment => StatesSecret(secrets, comment)))
        {
            if (!edits.Exists(edit => edit.Start <= comment.Start && comment.Start < edit.End))
            {
                edits.Add(new TextEdit(comment.Start + 1, comment.Start + 1 + comment.Text.Length, $" {Secrets.Hidden.Text}"));
            }
        }

        return TextEdit.Apply(source.Text, edits);
    }

    // YAML that cannot be read has no values to judge, so all that stands after or under a secret's name goes.
    private static string MaskLines(Secrets secrets, string text)
    {
        var (lines, hiddenBelow) = (new List<string>(), int.MaxValue);
        foreach (var line in text.WithLineFeeds().Split('\n'))
        {
            var indent = line.Length - line.TrimStart().Length;
            if (indent > hiddenBelow || (hiddenBelow != int.MaxValue && indent == line.Length))
            {
                continue;
            }

            var key = Key().Matches(line).FirstOrDefault(found => secrets.Guards(found.Groups[1].Value));
            hiddenBelow = key?.Index ?? int.MaxValue;
            lines.Add(key is null ? line : $"{line[..(key.Index + key.Length)]} {Secrets.Hidden.Text}");
        }

        return string.Join('\n', lines);
    }

    [GeneratedRegex("""\b(?>(\w+))["']?:""")]
    private static partial Regex Key();

    // An annotation such as "@var name: value" gives the value a second time.
    private static bool StatesSecret(Secrets secrets, YamlComment comment) =>
        comment.Text.Split([' ', ':'], 3, StringSplitOptions.RemoveEmptyEntries) is ["@var", var name, var rest]
        && (secrets.Guards(name) || Key().Matches(rest).Any(key => secrets.Guards(key.Groups[1].Value)))
        && !rest.StartsWith("description", StringComparison.Ordinal);

    private static void MaskValues(Secrets secrets, YamlNode node, HashSet<YamlNode> seen, List<TextEdit> edits)
    {
        if (!seen.Add(node))
        {
            return;
        }

        if (secrets.IsSecret(node))
        {
            var anchor = node.Anchor is null ? "" : $"&{node.Anchor} ";
            edits.Add(new TextEdit(node.Start, node.End, anchor + secrets.Mask(node).AsText));
            return;
        }

        var children = node is YamlMapping mapping ? mapping.Written.Select(entry => entry.Value) : (node as YamlSequence)?.Items ?? [];
        foreach (var child in children)
        {
            MaskValues(secrets, child, seen, edits);
        }
    }
}
