using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>Reads an inventory in Ansible's INI form.</summary>
internal sealed partial class IniInventory(SourceText source, InventoryBuilder builder)
{
    private readonly HashSet<string> declared = [];
    private readonly List<(YamlScalar Name, bool WasKnown)> mentioned = [];
    private string group = Inventory.Ungrouped;
    private string section = "hosts";

    public void Read()
    {
        for (var line = 1; line <= source.LineCount; line++)
        {
            var text = source.LineSpan(line);
            var start = source.LineStart(line) + text.Length - text.TrimStart().Length;
            if (text.Trim() is [not ('#' or ';'), ..] trimmed)
            {
                ReadLine(Scalar(trimmed.ToString(), start, start + trimmed.Length));
            }
        }

        foreach (
            var (name, _) in mentioned.Where(mention =>
                !builder.MayHaveOtherFiles && !mention.WasKnown && !declared.Contains(mention.Name.Text)
            )
        )
        {
            builder.Refuse(name.Location, $"The group '{name.Text}' is not declared. Add a [{name.Text}] section, which may be empty.");
        }
    }

    private void ReadLine(YamlScalar line)
    {
        if (Header().Match(line.Text) is { Success: true } header)
        {
            StartSection(line, header);
        }
        else if (line.Text is ['[', .., ']'])
        {
            builder.Refuse(line.Location, "This is no section's header. Write [group], [group:vars] or [group:children], without blanks.");
        }
        else if (section == "vars")
        {
            ReadGroupVariable(line);
        }
        else if (section == "children")
        {
            ReadChild(line);
        }
        else
        {
            ReadHost(line);
        }
    }

    private void StartSection(YamlScalar line, Match header)
    {
        var name = header.Groups["group"];
        (group, section) = (name.Value, header.Groups["kind"].Success ? header.Groups["kind"].Value : "hosts");
        if (section == "vars")
        {
            Mention(Part(line, name.Index, name.Index + name.Length));
        }
        else if (section is "hosts" or "children")
        {
            declared.Add(group);
        }
        else
        {
            builder.Refuse(line.Location, $"A section cannot be of the kind '{section}'. Use :vars or :children.");
        }

        builder.AddGroup(group, line.Location);
    }

    private void ReadGroupVariable(YamlScalar line)
    {
        if (line.Text.IndexOf('=') is >= 0 and var equals)
        {
            var (key, value) = (Part(line, 0, equals), Part(line, equals + 1, line.Text.Length));
            builder.AddGroupVariables(group, new YamlMapping([new YamlEntry(key, PythonLiteral.Type(value))]));
        }
        else
        {
            builder.Refuse(line.Location, "Ansible wants name=value under :vars.");
        }
    }

    private void ReadChild(YamlScalar line)
    {
        if (Child().Match(line.Text) is { Success: true } child)
        {
            Mention(Part(line, 0, child.Groups[1].Length));
            builder.AddChild(group, child.Groups[1].Value, line.Location);
        }
        else
        {
            builder.Refuse(line.Location, "Ansible wants one group's name on each line under :children.");
        }
    }

    private void ReadHost(YamlScalar line)
    {
        if (ShellWords(line) is not [var name, .. var settings])
        {
            builder.Refuse(line.Location, "A quote on this line is not closed.");
        }
        else if (name.Text is [.., ':'] or "---" or "")
        {
            builder.Refuse(name.Location, "This is no host's name. If the file is YAML, give it the extension .yml.");
        }
        else if (settings.Find(word => !word.Text.Contains('=')) is { } stray)
        {
            builder.Refuse(stray.Location, "Ansible wants name=value after a host. Put a value that has blanks in quotes.");
        }
        else
        {
            builder.AddHosts(group, name, new YamlMapping([.. settings.Select(ReadSetting)]));
        }
    }

    private YamlEntry ReadSetting(YamlScalar word)
    {
        var equals = word.Text.IndexOf('=');
        var value = Scalar(word.Text[(equals + 1)..], word.Start + equals + 1, word.End);
        return new YamlEntry(Scalar(word.Text[..equals], word.Start, word.Start + equals), PythonLiteral.Type(value));
    }

    // Python's shlex: quotes group and are dropped, a backslash escapes, and # starts a comment even inside a word.
    private List<YamlScalar>? ShellWords(YamlScalar line)
    {
        var (words, word, text) = (new List<YamlScalar>(), new StringBuilder(), line.Text + " ");
        var (start, quote) = (0, '\0');
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (quote == '\0' && (char.IsWhiteSpace(letter) || letter == '#'))
            {
                if (index > start)
                {
                    words.Add(Scalar(word.ToString(), line.Start + start, line.Start + index));
                }

                word.Clear();
                start = index + 1;
                index = letter == '#' ? text.Length : index;
            }
            else if (letter == '\\' && index + 2 < text.Length && (quote == '\0' || (quote == '"' && text[index + 1] is '"' or '\\')))
            {
                word.Append(text[++index]);
            }
            else if (quote == '\0' ? letter is '"' or '\'' : letter == quote)
            {
                quote = quote == '\0' ? letter : '\0';
            }
            else
            {
                word.Append(letter);
            }
        }

        return quote == '\0' ? words : null;
    }

    private void Mention(YamlScalar name) => mentioned.Add((name, builder.HasGroup(name.Text)));

    private YamlScalar Part(YamlScalar line, int start, int end)
    {
        var text = line.Text[start..end];
        var first = line.Start + start + text.Length - text.TrimStart().Length;
        return Scalar(text.Trim(), first, first + text.Trim().Length);
    }

    private YamlScalar Scalar(string text, int start, int end) =>
        new(text, ScalarKind.String)
        {
            Source = source,
            Start = start,
            End = end,
        };

    [GeneratedRegex(@"^\[(?<group>[^:\]\s]+)(?::(?<kind>\w+))?\]\s*(?:#.*)?$")]
    private static partial Regex Header();

    [GeneratedRegex(@"^([^:\]\s]+)\s*(?:#.*)?$")]
    private static partial Regex Child();
}
