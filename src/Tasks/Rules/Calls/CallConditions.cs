using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// What an entry point wants of a call as a whole. Inventory may supply what the call lacks, so nothing here is an error.
/// </summary>
internal static class CallConditions
{
    public static void Check(CheckedCall subject, SuppliedNames supplied, Findings findings)
    {
        CheckRequired(subject, supplied, findings);
        if (subject.EntryPoint is not { } entryPoint)
        {
            return;
        }

        var conditions = new ConditionCheck(
            entryPoint.Conditions,
            name => subject.Given(name) is { IsNull: false },
            name => ConvertedValue(subject, name)
        );
        foreach (var violation in conditions.Violations())
        {
            findings.Add(
                Codes.BrokenCondition,
                subject.Call.Location,
                $"This call breaks a condition of '{subject.Role.Name}': {violation}"
            );
        }
    }

    private static void CheckRequired(CheckedCall subject, SuppliedNames supplied, Findings findings)
    {
        // An input that the spec cannot require, because of tags for example, is needed all the same.
        var inputs = subject.Callee.EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == subject.Call.EntryPoint)?.Inputs ?? [];
        var missing = subject
            .Options.Where(option => option.IsRequired)
            .Select(option => option.Name)
            .Union(inputs.Where(input => input.IsNeeded).Select(input => input.Name))
            .Where(name => subject.ValueOf(name) is null)
            .ToList();
        if (missing.Count > 0)
        {
            var unsupplied = missing.ToHashSet();
            supplied.RemoveFrom(unsupplied, subject.Call);
            missing = missing.FindAll(unsupplied.Contains);
        }

        if (missing.Count > 0)
        {
            findings.Add(
                Codes.MissingArgument,
                subject.Call.Location,
                $"The role '{subject.Role.Name}' requires {ValueWords.Names(missing)}, which this call does not pass. "
                    + "Pass it here, unless inventory or the caller defines it."
            );
        }
    }

    // A null or empty role default is how an author declares a name without giving it a value.
    private static YamlNode? ConvertedValue(CheckedCall subject, string name) =>
        subject.ValueOf(name) is { IsNull: false } value && (value.AsText != "" || subject.Given(name) is not null)
            ? AnsibleTypes.Convert(value, subject.Options.Find(name)?.ValueType ?? OptionType.Str).Value ?? value
            : null;
}
