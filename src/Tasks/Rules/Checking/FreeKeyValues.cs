using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Checking;

/// <summary>Checks the values of dictionaries with free keys against their <c># @values:</c> comments, at any depth.</summary>
internal static class FreeKeyValues
{
    public static void Check(string path, YamlNode value, SpecOption option, bool isHidden, Findings findings) =>
        Check(path, value, option, isHidden, findings, []);

    private static void Check(
        string path,
        YamlNode value,
        SpecOption option,
        bool isHidden,
        Findings findings,
        Dictionary<YamlNode, SpecOption?> comments
    )
    {
        if (value is YamlScalar || !option.TakesSubOptions)
        {
            return;
        }

        if (!comments.TryGetValue(option.Body, out var values))
        {
            comments[option.Body] = values = option.FreeKeyValues;
        }

        isHidden |= option.IsNoLog;
        var items = value.AsList;
        for (var index = 0; index < items.Count; index++)
        {
            foreach (var entry in (items[index] as YamlMapping ?? YamlMapping.Empty).Entries)
            {
                if ((option.FindOption(entry.Name) ?? values) is not { } inner)
                {
                    continue;
                }

                var innerPath =
                    $"{path}{(value is YamlSequence ? $"[{index}]" : "")}.{(isHidden && inner == values ? FreeKeys.KeyName : entry.Name)}";
                foreach (var fault in inner == values ? ValueCheck.Faults(innerPath, entry.Value, inner, isHidden) : [])
                {
                    if (fault.IsCertain)
                    {
                        findings.Add(Codes.BadFreeKeyValue, fault.Location, fault.Problem);
                    }
                }

                Check(innerPath, entry.Value, inner, isHidden, findings, comments);
            }
        }
    }
}
