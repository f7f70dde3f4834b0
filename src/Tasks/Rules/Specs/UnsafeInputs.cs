using AnsibleDoc.Analysis;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules;

/// <summary>Ansible evaluates each listed variable before the first task. Reports defaults that cannot bear that, whether listed or left out.</summary>
internal static class UnsafeInputs
{
    public static void Check(CheckedRole subject, Findings findings)
    {
        var reported = new HashSet<string>();
        var leftOut = new List<Input>();
        foreach (var entryPoint in subject.Interface.EntryPoints)
        {
            var listed = subject.Spec.Find(entryPoint.Name);
            foreach (var input in entryPoint.Inputs)
            {
                if (input.UnsafeToList is not { } hazard)
                {
                    continue;
                }

                if (listed?.FindOption(input.Name) is not { } option)
                {
                    leftOut.AddRange(listed is null ? [] : [input]);
                }
                else if (reported.Add(input.Name) && hazard.Kind != HazardKind.Undefined && !option.IsRequired)
                {
                    // One guard mends every default that depends on it, so only the first of such a chain is a warning.
                    var follows = hazard.Through is { } through && listed.FindOption(through) is not null;
                    (follows ? findings.AtMost(Severity.Message) : findings).Add(
                        Codes.ListedTooEarly,
                        option.Location,
                        $"Ansible evaluates '{input.Name}' before the first task, because it is listed here, but {Cause(subject, hazard)}. {hazard.Remedy} Or remove the option.");
                }
            }
        }

        var causes = new HashSet<string>();
        foreach (var input in leftOut.Where(input => reported.Add(input.Name)))
        {
            var hazard = input.UnsafeToList!;

            // One warning for each late name is enough to lead the author to the rest.
            var isOwnDoing = hazard.Through is null || subject.Role.Defaults.Find(hazard.Through) is null;
            findings.Add(
                hazard.Kind == HazardKind.SetLater && isOwnDoing && causes.Add(hazard.Cause) ? Codes.LeftOutUntilGuarded : Codes.LeftOut,
                input.Variable.Default?.Location ?? hazard.Location,
                $"'{input.Name}' is documented but left out of the spec, since Ansible would evaluate it before the first task and {Cause(subject, hazard)}. {hazard.Remedy}");
        }
    }

    private static string Cause(CheckedRole subject, Hazard hazard) =>
        $"its default {hazard.Cause}" + (hazard.Through is null ? "" : $" (through '{hazard.Through}', {hazard.Location.RelativeTo(subject.Role.Project.Root)})");
}
