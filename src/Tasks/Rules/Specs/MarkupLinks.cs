using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Markup that does not parse, and <c>O()</c> or <c>RV()</c> that points at nothing.</summary>
internal static class MarkupLinks
{
    private static readonly string[] TextKeys = ["short_description", "description", "notes"];

    public static void Check(CheckedSpec subject, SpecEntryPoint entryPoint, SpecItem item, Findings findings)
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

    private static void Check(CheckedSpec subject, SpecEntryPoint entryPoint, YamlScalar text, Findings findings)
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

    private static string? Problem(CheckedSpec subject, SpecEntryPoint current, OptionReference reference, bool isOutput)
    {
        if (reference.Plugin is { } plugin && plugin != subject.Role?.Folder.FullName)
        {
            var isMissingRole =
                reference.PluginType == "role"
                && subject.Role?.Project is { } project
                && project.NamesThisCollection(plugin)
                && project.Resolve(plugin) is null;
            return isMissingRole ? $"This collection has no role '{plugin}'." : null;
        }

        if ((reference.EntryPoint is { } named ? subject.Spec.Find(named) : current) is not { } entryPoint)
        {
            return $"The role has no entry point '{reference.EntryPoint}'.";
        }

        var level = isOutput ? entryPoint.Outputs : entryPoint.Options;
        for (var depth = 0; depth < reference.Path.Count; depth++)
        {
            var name = reference.Path[depth];
            if (level.FindByNameOrAlias(name) is not { } option)
            {
                // Keys below an option without sub-options are free, and the page also shows what the analysis found.
                return (depth > 0 ? !level.IsMapping : IsOnPage(subject, entryPoint, name, isOutput))
                    ? null
                    : $"{(isOutput ? "RV" : "O")}({string.Join('.', reference.Path)}) names no {(isOutput ? "output" : "option")}."
                        + Spelling.DidYouMean(name, level.Names);
            }

            level = option.Options;
        }

        return null;
    }

    private static bool IsOnPage(CheckedSpec subject, SpecEntryPoint entryPoint, string name, bool isOutput) =>
        (subject.Interface is null && (isOutput || !entryPoint.Options.IsMapping))
        || subject.FindVariable(name)?.Class == (isOutput ? VariableClass.Output : VariableClass.Input)
        || (!isOutput && entryPoint.Locals.Contains(name));
}
