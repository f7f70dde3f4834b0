using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Scope;

/// <summary>
/// An inline parameter, or a name under the <c>vars:</c> of <c>include_role</c>, wins over <c>set_fact</c> for as long as the role runs.
/// </summary>
internal static class HiddenFacts
{
    public static void Check(AnalyzedRole callee, IReadOnlyList<RoleCall> calls, Findings findings)
    {
        var reported = new HashSet<Location>();
        foreach (var call in calls.Where(call => !call.Caller.IsTest))
        {
            var stronger = call.Kind == CallKind.Include ? call.Node["vars"] as YamlMapping ?? YamlMapping.Empty : call.Parameters;
            foreach (var argument in stronger.Entries)
            {
                if (
                    callee.Variables.GetValueOrDefault(argument.Name) is not { Assignments.Count: > 0 } variable
                    || !MayReach(callee, call, variable)
                )
                {
                    continue;
                }

                foreach (var fact in SetFacts(callee.Role, variable).Where(fact => reported.Add(fact.Key.Location)))
                {
                    // Where the role works the value out by itself, a caller passes a switch just to overrule it.
                    var buildsOnArgument = fact.Value.HasScalar(scalar => Identifiers.Mentions(scalar.Text, fact.Name));
                    var isOverruled = !buildsOnArgument && argument.Value is YamlScalar { Kind: ScalarKind.Bool };
                    (isOverruled ? findings.AtMost(Severity.Message) : findings).Add(
                        Codes.IneffectiveSetFact,
                        fact.Key.Location,
                        $"This set_fact has no effect in the call at {argument.Key.Location.RelativeTo(callee.Role.Project.Root)}, "
                            + $"whose '{fact.Name}' wins over it. Store the result under another name.",
                        argument.Key.Location
                    );
                }
            }
        }
    }

    private static bool MayReach(AnalyzedRole callee, RoleCall call, Variable variable) =>
        callee.EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == call.EntryPoint) is not { } entry
        || callee.EntryPoints.Count == 1
        || entry.Outputs.Any(output => output.Name == variable.Name)
        || entry.Inputs.Any(input => input.Name == variable.Name)
        || variable.Assignments.Any(assignment => entry.TaskFile is { } file && assignment.Location.Path == callee.Role.PathOf(file));

    private static IEnumerable<YamlEntry> SetFacts(Role role, Variable variable) =>
        variable
            .Assignments.Where(assignment => assignment.Kind == AssignmentKind.SetFact)
            .Select(assignment => assignment.Location.Path)
            .Distinct()
            .Where(path => Paths.IsInside(role.Directory, path))
            .SelectMany(path => SetFacts(role.Tasks(Paths.Relative(role.Directory, path))?.Tasks ?? [], variable.Name));

    // A fact that only fills in for a missing value is meant to give way to the caller's.
    private static IEnumerable<YamlEntry> SetFacts(IEnumerable<AnsibleTask> tasks, string name) =>
        tasks
            .Where(task => task.Node["when"]?.HasScalar(condition => TestsAbsence(condition.Text, name)) != true)
            .SelectMany(task =>
                task.Module != "set_fact" ? SetFacts([.. task.Block, .. task.Rescue, .. task.Always], name)
                : task.Arguments.Find(name) is { } fact && !IsOwnFallback(fact) ? [fact]
                : []
            );

    private static bool TestsAbsence(string condition, string name) =>
        Identifiers.Mentions(condition, name)
        && (condition.Contains("undefined", StringComparison.Ordinal) || condition.Contains("not defined", StringComparison.Ordinal));

    private static bool IsOwnFallback(YamlEntry fact) =>
        fact.Value.AsText?.Replace(" ", "", StringComparison.Ordinal) is { } text
        && (
            text.StartsWith($"{{{{{fact.Name}|default(", StringComparison.Ordinal)
            || text.StartsWith($"{{{{{fact.Name}|d(", StringComparison.Ordinal)
        )
        && text.EndsWith(")}}", StringComparison.Ordinal);
}
