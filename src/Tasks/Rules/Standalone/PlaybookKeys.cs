using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>The keys that only a playbook's spec has a form for: its requirements and its examples.</summary>
internal static class PlaybookKeys
{
    public static void Check(YamlNode body, Findings findings)
    {
        CheckTexts(body, findings);
        CheckExamples(body, findings);
        foreach (var text in body["requirements"]?.Scalars() ?? [])
        {
            foreach (var part in MarkupParser.Parse(text.Text).Where(part => part.Kind == MarkupKind.Error))
            {
                findings.Add(Codes.BadMarkup, text.Locate(part.Start, part.End), part.Text);
            }
        }
    }

    private static void CheckTexts(YamlNode body, Findings findings)
    {
        foreach (var key in (string[])["requirements", "author", "version_added"])
        {
            foreach (
                var item in body[key]
                    ?.AsList.SelectMany(item => key == "requirements" ? item.AsList : [item])
                    .Where(item => item.AsText is null)
                    ?? []
            )
            {
                findings.Add(
                    Codes.MalformedSpecFile,
                    item.Location,
                    $"'{key}' takes text, and this is {ValueWords.Describe(item)}. Put it in quotes."
                );
            }
        }
    }

    private static void CheckExamples(YamlNode body, Findings findings)
    {
        foreach (var example in body["examples"] is YamlScalar ? [] : body["examples"]?.AsList ?? [])
        {
            if (example["command"]?.AsText is null)
            {
                findings.Add(
                    Codes.MalformedSpecFile,
                    example.Location,
                    "An example needs a 'command'. Give the ansible-playbook line that it shows."
                );
            }

            foreach (
                var entry in (example as YamlMapping)?.Entries.Where(entry =>
                    entry.Name is not ("short_description" or "description" or "command")
                ) ?? []
            )
            {
                findings.Add(
                    Codes.UnknownSpecKey,
                    entry.Key.Location,
                    $"Nothing reads '{entry.Name}' on an example. Use 'short_description', 'description' and 'command'."
                );
            }
        }
    }
}
