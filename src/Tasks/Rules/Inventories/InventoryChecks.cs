using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>What the checks of one role found in the project's variables, and what the checks across roles need of it.</summary>
internal sealed record RoleInventoryResult(IReadOnlyList<Diagnostic> Diagnostics, InventoryFacts Facts);

/// <summary>The checks of inventories, <c>vars_files</c> and molecule scenarios. An error fails the build, and holds back no files.</summary>
internal static class InventoryChecks
{
    /// <summary>The checks that need one role. They ask the project only about that role's names.</summary>
    public static RoleInventoryResult ForRole(AnalyzedRole role, ArgumentSpec spec, ProjectView view)
    {
        var (inputs, findings) = (new CheckedInputs(role, spec, view), new Findings(role.Role));
        var refused = new RefusedValues(inputs, findings);
        foreach (var name in inputs.Names.Where(name => role.Role.Vars.Find(name) is null))
        {
            foreach (var given in inputs.ValuesOf(name))
            {
                if (given.Value is { } value && !refused.Check(given, value))
                {
                    UnconvertedValues.Check(inputs, given, value, findings);
                }
            }

            OverriddenValues.CheckPlays(inputs, name, findings);
        }

        UnconvertedValues.CheckCalls(inputs, findings);
        OverriddenValues.CheckRoleVars(inputs, findings);
        RetiredVariables.Check(inputs, findings);
        new MissingInputs(inputs, findings).Check();

        // A value that several hosts or entry points share may be certain for one and only likely for another.
        var errors = findings.All.Where(found => found.IsError).Select(found => found.Location).ToHashSet();
        return new([.. findings.All.Where(found => found.IsError || !errors.Contains(found.Location))], InventoryFacts.Of(inputs));
    }

    /// <summary>The checks that need all roles. <paramref name="roles"/> may lack some, whose text is then searched.</summary>
    public static IReadOnlyList<Diagnostic> ForProject(ProjectView view, IReadOnlyList<InventoryFacts> roles, FileReader reader)
    {
        var (findings, sources) = (new Findings(view.Layout, reader), view.InventorySources);
        var files = new VariableFileChecks(view, findings);
        foreach (var source in sources.Where(source => source.VariableFile is not null))
        {
            files.Check(source, source.VariableFile!);
        }

        List<GivenValue> values =
        [
            .. sources
                .Concat(view.PlaybooksWithVariables)
                .SelectMany(source => source.Values)
                .Where(value => ValueReach.IsJudged(value) || value.Origin == ValueOrigin.PlayVars),
        ];
        OverriddenValues.CheckRepeats(view, values.Where(value => value.IsFromInventory), findings);
        new UnreadVariables(view, roles, reader).Check(values, findings);
        return findings.All;
    }
}
