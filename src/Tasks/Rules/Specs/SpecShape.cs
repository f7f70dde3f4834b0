using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Shapes on which Ansible's validator or ansible-doc fails. A check returns whether there is a body to look into.</summary>
internal static class SpecShape
{
    public static void CheckFile(ArgumentSpec spec, Findings findings)
    {
        if (spec.Node is { } specs and not YamlMapping && YamlValues.IsTruthy(specs))
        {
            findings.Add(
                Codes.MalformedSpec,
                specs.Location,
                "'argument_specs' must map entry points to their specs. Write 'main:' below it."
            );
        }
    }

    public static bool Check(SpecEntryPoint entryPoint, Findings findings)
    {
        if (entryPoint.Body is not YamlMapping body)
        {
            if (UnknownKeys.IsEntryPointKey(entryPoint.Name) && !entryPoint.Body.IsNull)
            {
                findings.Add(
                    Codes.MisindentedKey,
                    entryPoint.Location,
                    $"'{entryPoint.Name}' is indented as if it were an entry point. Indent it under one, such as 'main'."
                );
            }
            else if (YamlValues.IsTruthy(entryPoint.Body))
            {
                findings.Add(
                    Codes.MalformedSpec,
                    entryPoint.Location,
                    $"The entry point '{entryPoint.Name}' must be a mapping. Give it 'short_description' and 'options'."
                );
            }

            return false;
        }

        if (body.Find(SpecKeys.ShortDescription) is { Value: not YamlScalar { Kind: ScalarKind.String } } summary)
        {
            findings.Add(
                Codes.MalformedSpec,
                summary.Key.Location,
                $"'short_description' is {ValueWords.Describe(summary.Value)}, on which Ansible crashes. Write one string."
            );
        }

        if (body.Find(SpecKeys.Options) is { Value: not (YamlMapping or YamlScalar { IsTemplate: true }) } options)
        {
            RefuseOptions(options, findings);
        }

        foreach (
            var section in body.Entries.Where(entry =>
                entry.Name is SpecKeys.Output or SpecKeys.Local && entry.Value is not YamlMapping && !entry.Value.IsNull
            )
        )
        {
            RefuseOptions(section, findings.AtMost(Severity.Warning));
        }

        return true;
    }

    public static bool Check(CheckedOption option, Findings findings, bool isDefined)
    {
        if (option.Option.Entry.Key is { Kind: not ScalarKind.String } key)
        {
            // Ansible sorts the names of the top level only, and a mix of kinds cannot be sorted.
            var fails = option.Parent is null && option.EntryPoint.Options.Any(other => other.Entry.Key.Kind == ScalarKind.String);
            (fails ? findings : findings.AtMost(Severity.Warning)).Add(
                Codes.MalformedSpec,
                option.Location,
                $"YAML reads this name as {ValueWords.Describe(key)}, and Ansible wants a string. Put it in quotes."
            );
        }

        if (option.Body is not YamlMapping body)
        {
            RefuseBody(option, findings);
            return false;
        }

        foreach (var entry in body.Entries)
        {
            CheckKey(option, entry, isDefined, findings);
        }

        return true;
    }

    private static void RefuseBody(CheckedOption option, Findings findings)
    {
        var name = option.Option.Name;
        if (!option.Body.IsNull && (UnknownKeys.IsOptionKey(name) || (option.Parent is null && UnknownKeys.IsEntryPointKey(name))))
        {
            findings.Add(
                Codes.MisindentedKey,
                option.Location,
                $"'{name}' is indented as if it were an option. Indent it under the option that it belongs to, or level with 'options'."
            );
        }
        else if (option.Body is not YamlScalar { IsTemplate: true })
        {
            findings.Add(
                Codes.MalformedSpec,
                option.Location,
                $"The option '{option.Path}' is {ValueWords.Describe(option.Body, isHidden: true)}, and Ansible wants a mapping. "
                    + "Give it a description and a type, or write {}."
            );
        }
    }

    private static void CheckKey(CheckedOption option, YamlEntry entry, bool isDefined, Findings findings)
    {
        if (entry.Value is YamlScalar { IsTemplate: true })
        {
            return;
        }

        var problem = (entry.Name, entry.Value) switch
        {
            (SpecKeys.Required, not YamlScalar { Kind: ScalarKind.Bool }) => $"'required' is {ValueWords.Describe(entry.Value)}, "
                + $"which Ansible takes as {(YamlValues.IsTruthy(entry.Value) ? "true" : "false")} and ansible-doc refuses. "
                + "Write true or false, without quotes.",
            (SpecKeys.Aliases, YamlScalar { IsNull: false }) => "Ansible wants 'aliases' to be a list. Put the name in brackets.",
            ("fallback", not YamlSequence { Items: [{ IsNull: true }, ..] }) =>
                "A role's spec cannot hold a 'fallback': Ansible crashes on it when the variable is undefined. "
                    + "Use a lookup in the role's defaults.",
            (SpecKeys.Default, not YamlScalar) when !isDefined && option.Option.IsNoLog && YamlValues.IsTruthy(entry.Value) =>
                "Ansible crashes on a 'no_log' option whose default is a list or a mapping, when the variable is undefined. "
                    + "Keep the value in the role's defaults only.",
            _ => null,
        };
        if (problem is not null)
        {
            findings.Add(Codes.MalformedSpec, entry.Key.Location, problem);
        }

        if (entry is { Name: SpecKeys.Options, Value: not YamlMapping })
        {
            RefuseOptions(entry, findings);
        }
    }

    private static void RefuseOptions(YamlEntry options, Findings findings) =>
        findings.Add(
            Codes.MalformedSpec,
            options.Key.Location,
            $"'{options.Name}' is {ValueWords.Describe(options.Value)}, and must map names to options. "
                + "Indent the options below it, or remove it."
        );
}
