using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// A call against its entry point's conditions. Inventory may supply what the call lacks, so nothing here is an error.
/// </summary>
internal static class CallConditions
{
    public static void Check(CheckedCall subject, Findings findings)
    {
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

    // A null or empty role default is how an author declares a name without giving it a value.
    private static YamlNode? ConvertedValue(CheckedCall subject, string name) =>
        subject.ValueOf(name) is { IsNull: false } value && (value.AsText != "" || subject.Given(name) is not null)
            ? AnsibleTypes.Convert(value, subject.Options.Find(name)?.ValueType ?? OptionType.Str).Value ?? value
            : null;
}
