using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Markup that does not parse, and <c>O()</c> or <c>RV()</c> that points at nothing.</summary>
internal static class MarkupLinks
{
    private static readonly string[] TextKeys = ["short_description", "description", "notes"];

    public static void Check(CheckedRole subject, SpecEntryPoint entryPoint, SpecItem item, Findings findings)
    {
        foreach (var key in TextKeys)
        {
            foreach (var paragraph in item.Body[key]?.AsList ?? [])
            {
                if (paragraph is YamlScalar text && text.Text.Contains('('))
                {
                    Check(subject, entryPoint, text, findings);
                }
            }
        }
    }

    private static void Check(CheckedRole subject, SpecEntryPoint entryPoint, YamlScalar text, Findings findings)
    {
        foreach (var part in MarkupParser.Parse(text.Text))
        {
            if (part.Kind == MarkupKind.Error)
            {
                findings.Add(Codes.BadMarkup, text.Locate(part.Start, part.End), part.Text);
            }
            else if (
                part.Option is { IsIgnored: false } reference
                && Problem(subject, entryPoint, reference, part.Kind == MarkupKind.ReturnValue) is { } problem
            )
            {
                findings.Add(
                    Codes.BrokenReference,
                    text.Locate(part.Start, part.End),
                    $"{problem} Correct the name, or write C({part.Text}) for plain code."
                );
            }
        }
    }

    private static string? Problem(CheckedRole subject, SpecEntryPoint current, OptionReference reference, bool isOutput)
    {
        if (reference.Plugin is { } plugin && plugin != subject.Role.Folder.FullName)
        {
            var project = subject.Role.Project;
            return reference.PluginType == "role" && project.NamesThisCollection(plugin) && project.Resolve(plugin) is null
                ? $"This collection has no role '{plugin}'."
                : null;
        }

        if ((reference.EntryPoint is { } named ? subject.Spec.Find(named) : current) is not { } entryPoint)
        {
            return $"The role has no entry point '{reference.EntryPoint}'.";
        }

        var level = entryPoint.Body[isOutput ? "output" : "options"] as YamlMapping;
        for (var depth = 0; depth < reference.Path.Count; depth++)
        {
            var name = reference.Path[depth];
            if (OptionBody.Find(level ?? YamlMapping.Empty, name) is not { } option)
            {
                // Keys below an option without sub-options are free, and the page also shows what the analysis found.
                return (depth > 0 ? level is null : IsOnPage(subject, entryPoint, name, isOutput))
                    ? null
                    : $"{(isOutput ? "RV" : "O")}({string.Join('.', reference.Path)}) names no {(isOutput ? "output" : "option")}."
                        + Spelling.DidYouMean(name, level?.Entries.Select(entry => entry.Name) ?? []);
            }

            level = option.Value["options"] as YamlMapping;
        }

        return null;
    }

    private static bool IsOnPage(CheckedRole subject, SpecEntryPoint entryPoint, string name, bool isOutput) =>
        subject.Interface.Variables.GetValueOrDefault(name)?.Class == (isOutput ? VariableClass.Output : VariableClass.Input)
        || (!isOutput && entryPoint.Body["local"]?[name] is not null);
}
