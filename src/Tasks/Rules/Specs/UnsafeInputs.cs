using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Specs;

/// <summary>
/// Ansible evaluates each listed variable before the first task. Reports defaults that fail then, whether listed or left out.
/// </summary>
internal static class UnsafeInputs
{
    public static void Check(AnalyzedRole role, CheckedSpec subject, Findings findings)
    {
        var reported = new HashSet<string>();
        CheckListed(role, subject, reported, findings);
        var causes = new HashSet<string>();
        foreach (var entryPoint in role.EntryPoints)
        {
            var listed = subject.Spec.Find(entryPoint.Name);
            foreach (var input in entryPoint.Inputs)
            {
                if (
                    input.UnsafeToList is { } hazard
                    && listed is not null
                    && listed.FindOption(input.Name) is null
                    && reported.Add(input.Name)
                )
                {
                    // The first default that needs a late name has a code of its own: one guard there may mend the rest.
                    var isOwnDoing = hazard.Through is null || role.Role.Defaults.Find(hazard.Through) is null;
                    findings.Add(
                        hazard.Kind == HazardKind.SetLater && isOwnDoing && causes.Add(hazard.Cause)
                            ? Codes.LeftOutUntilGuarded
                            : Codes.LeftOut,
                        input.Variable.Default?.Location ?? hazard.Location,
                        $"'{input.Name}' is documented but left out of the spec, "
                            + $"since Ansible would evaluate it before the first task and {Cause(role, hazard)}. {hazard.Remedy}",
                        Cited(hazard)
                    );
                }
            }
        }
    }

    private static void CheckListed(AnalyzedRole role, CheckedSpec subject, HashSet<string> reported, Findings findings)
    {
        var inputs = role.EntryPoints.ToDictionary(entry => entry.Name, entry => entry.Inputs.ToDictionary(input => input.Name));
        var vars = role.EntryPoints.ToDictionary(entry => entry.Name, entry => entry.UnsafeVars);
        foreach (var option in subject.Options.Where(option => option.IsVariable && !option.Option.IsRequired))
        {
            // An entry point may list a default that it never reads; main has them all.
            var input =
                inputs.GetValueOrDefault(option.EntryPoint.Name)?.GetValueOrDefault(option.Path)
                ?? inputs.GetValueOrDefault("main")?.GetValueOrDefault(option.Path);
            var hazard = input is null
                ? vars.GetValueOrDefault(option.EntryPoint.Name)?.GetValueOrDefault(option.Path)
                : input.UnsafeToList;
            if (hazard is not null && reported.Add(option.Path))
            {
                // One guard mends every default that depends on it, so only the first of such a chain is a warning.
                var follows = hazard.Through is { } through && option.EntryPoint.FindOption(through) is { IsRequired: false };
                (follows || IsMerelyPossible(hazard) ? findings.AtMost(Severity.Message) : findings).Add(
                    Codes.ListedTooEarly,
                    option.Location,
                    $"Ansible evaluates '{option.Path}' before the first task, because it is listed here, "
                        + $"but {Cause(role, hazard)}. {hazard.Remedy} Or remove the option.",
                    Cited(hazard)
                );
            }
        }
    }

    /// <summary>A filter from elsewhere is usually installed, and what an inventory's value lacks another host's may have.</summary>
    private static bool IsMerelyPossible(Hazard hazard) =>
        hazard.Kind == HazardKind.Filter
        || (
            hazard.GivenAt is not null
            && hazard.Kind is not (HazardKind.SetLater or HazardKind.Lookup or HazardKind.Vault or HazardKind.Broken)
        );

    private static IEnumerable<Location> Cited(Hazard hazard) =>
        new[] { hazard.GivenAt, hazard.Through is null ? null : (Location?)hazard.Location }.OfType<Location>();

    private static string Cause(AnalyzedRole role, Hazard hazard)
    {
        var root = role.Role.Project.Root;
        var value = hazard.GivenAt is { } given ? $"its value at {given.RelativeTo(root)}" : "its default";
        return hazard.Through is null
            ? $"{value} {hazard.Cause}"
            : $"{value} {hazard.Cause} (through '{hazard.Through}', {hazard.Location.RelativeTo(root)})";
    }
}
