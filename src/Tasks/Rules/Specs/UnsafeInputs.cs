using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Rules.Specs;

/// <summary>
/// Ansible evaluates each listed variable before the first task. Reports defaults that cannot bear that, whether listed or left out.
/// </summary>
internal static class UnsafeInputs
{
    public static void Check(CheckedRole subject, Findings findings)
    {
        var reported = new HashSet<string>();
        CheckListed(subject, reported, findings);
        var causes = new HashSet<string>();
        foreach (var entryPoint in subject.Interface.EntryPoints)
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
                    // One warning for each late name is enough to lead the author to the rest.
                    var isOwnDoing = hazard.Through is null || subject.Role.Defaults.Find(hazard.Through) is null;
                    findings.Add(
                        hazard.Kind == HazardKind.SetLater && isOwnDoing && causes.Add(hazard.Cause)
                            ? Codes.LeftOutUntilGuarded
                            : Codes.LeftOut,
                        input.Variable.Default?.Location ?? hazard.Location,
                        $"'{input.Name}' is documented but left out of the spec, "
                            + $"since Ansible would evaluate it before the first task and {Cause(subject, hazard)}. {hazard.Remedy}"
                    );
                }
            }
        }
    }

    private static void CheckListed(CheckedRole subject, HashSet<string> reported, Findings findings)
    {
        var inputs = subject.Interface.EntryPoints.ToDictionary(
            entry => entry.Name,
            entry => entry.Inputs.ToDictionary(input => input.Name)
        );
        var vars = subject.Interface.EntryPoints.ToDictionary(entry => entry.Name, entry => entry.UnsafeVars);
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
                (follows ? findings.AtMost(Severity.Message) : findings).Add(
                    Codes.ListedTooEarly,
                    option.Location,
                    $"Ansible evaluates '{option.Path}' before the first task, because it is listed here, "
                        + $"but {Cause(subject, hazard)}. {hazard.Remedy} Or remove the option."
                );
            }
        }
    }

    private static string Cause(CheckedRole subject, Hazard hazard) =>
        hazard.Through is null
            ? $"its default {hazard.Cause}"
            : $"its default {hazard.Cause} (through '{hazard.Through}', {hazard.Location.RelativeTo(subject.Role.Project.Root)})";
}
