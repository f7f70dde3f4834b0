using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>A name that the role refuses by now, or that its spec calls deprecated.</summary>
internal static class RetiredVariables
{
    public static void Check(CheckedInputs inputs, Findings findings)
    {
        foreach (var retired in inputs.Analysis.Interface.Retired)
        {
            var place = retired.Location.RelativeTo(inputs.Role.Project.Root);
            var remedy = retired.Successor is { } successor ? $"Rename it to '{successor}'." : "Remove it.";
            foreach (var given in inputs.ValuesOf(retired.Name).Where(inputs.Reach.MayReach))
            {
                findings.Add(
                    Codes.RetiredVariable,
                    given.Location,
                    $"The role '{inputs.RoleName}' has retired '{retired.Name}', and fails if it is set ({place}). {remedy}",
                    retired.Location
                );
            }
        }

        foreach (
            var option in inputs
                .Spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options)
                .Where(option => option.Deprecation is not null)
        )
        {
            var removal = option.Deprecation!.RemovedIn is { } version ? $", and will remove it in {version}" : "";
            var remedy = option.Deprecation.Alternative is { } other
                ? $"Its spec gives the alternative: {other.OnOneLine().TrimEnd('.')}."
                : "Stop setting it.";

            // A test of the old name is how a role keeps it working.
            foreach (var given in inputs.ValuesOf(option.Name).Where(given => !given.IsTest && inputs.Reach.MayReach(given)))
            {
                findings.Add(
                    Codes.RetiredVariable,
                    given.Location,
                    $"The role '{inputs.RoleName}' has deprecated '{option.Name}'{removal}. {remedy}"
                );
            }
        }
    }
}
