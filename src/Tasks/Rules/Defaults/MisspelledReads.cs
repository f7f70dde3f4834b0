using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Defaults;

/// <summary>A name that nothing defines, one edit away from a default.</summary>
internal static class MisspelledReads
{
    private const int LinesOfOneExpression = 8;

    public static void Check(AnalyzedRole role, ProjectView view, Findings findings)
    {
        var suspects = new Dictionary<int, List<Variable>>();
        foreach (var variable in role.Variables.Values.Where(IsUndeclared))
        {
            foreach (var key in Keys(variable.Name))
            {
                _ = suspects.TryAdd(key, []);
                suspects[key].Add(variable);
            }
        }

        var reported = new HashSet<string>();
        foreach (var definition in suspects.Count == 0 ? [] : role.Role.Defaults.Definitions)
        {
            foreach (var key in Keys(definition.Name))
            {
                if (
                    suspects.TryGetValue(key, out var near)
                    && near.Find(variable => IsSlip(variable, definition.Name, role)) is { } slip
                    && reported.Add(slip.Name)
                    && view.ValuesOf(slip.Name).All(value => value.Origin == ValueOrigin.Example)
                )
                {
                    findings.Add(
                        Codes.MisspelledRead,
                        slip.Reads[0].Location,
                        $"Nothing defines '{slip.Name}', and the role has a default '{definition.Name}'. Did you mean that?"
                    );
                }
            }
        }
    }

    private static bool IsUndeclared(Variable variable) =>
        variable
            is
        {
            Class: VariableClass.Input,
            Default: null,
            Definitions.Count: 0,
            Assignments.Count: 0,
            Reads.Count: > 0,
            DescriptionSource: DescriptionSource.Phrase
        };

    private static bool IsSlip(Variable variable, string meant, AnalyzedRole role) =>
        Spelling.Distance(variable.Name, meant) == 1
        && Typos.MayBeSlip(variable.Name, meant)
        && !IsMeant(variable, role.Variables.GetValueOrDefault(meant));

    /// <summary>
    /// Whether the role offers both names: a singular beside a plural, or an old spelling that it reads, guarded, next to the new.
    /// </summary>
    private static bool IsMeant(Variable variable, Variable? other)
    {
        if (other is not { Reads.Count: > 0 })
        {
            return false;
        }

        var guarded = variable.Reads.Where(read => read.TestsDefined || read.Fallback is not null).ToList();
        return variable.Name.TrimEnd('s') == other.Name.TrimEnd('s')
            ? guarded.Count > 0 || variable.Reads.Count > 2
            : guarded.Exists(read =>
                other.Reads.Any(near =>
                    near.Location.Path == read.Location.Path && Math.Abs(near.Location.Line - read.Location.Line) <= LinesOfOneExpression
                )
            );
    }

    /// <summary>Hashes of a name, whole and less each letter. Names one edit apart share one, which spares comparing every pair.</summary>
    private static int[] Keys(string name)
    {
        const int Radix = 131;
        var prefixes = new int[name.Length + 1];
        for (var index = 0; index < name.Length; index++)
        {
            prefixes[index + 1] = unchecked((prefixes[index] * Radix) + name[index]);
        }

        var keys = new int[name.Length + 1];
        keys[^1] = prefixes[^1];
        for (int index = name.Length - 1, weight = 1; index >= 0; index--, weight = unchecked(weight * Radix))
        {
            keys[index] = unchecked(prefixes[^1] + ((prefixes[index] - prefixes[index + 1]) * weight));
        }

        return keys;
    }
}
