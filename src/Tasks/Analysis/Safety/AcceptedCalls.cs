using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>
/// A new entry point must accept the calls that exist; from then on, calls are checked against it.
/// So an inline parameter that the spec does not list is no evidence: it would widen the spec, and hide the caller's mistake.
/// </summary>
internal static class AcceptedCalls
{
    /// <summary>The calls, less each inline parameter that the role's present spec does not list.</summary>
    public static IReadOnlyList<RoleCall> Of(Role role, IReadOnlyList<RoleCall> calls) =>
        [.. calls.Select(call => Trim(call, role.WrittenSpec))];

    private static RoleCall Trim(RoleCall call, ArgumentSpec spec) =>
        call is { Parameters.Entries.Count: > 0, EntryPoint: { } name }
        && spec.Find(name) is { Body: YamlMapping { Entries.Count: > 0 } } entryPoint
            ? call with
            {
                Parameters = new([.. call.Parameters.Entries.Where(entry => entryPoint.Options.FindByNameOrAlias(entry.Name) is not null)]),
            }
            : call;
}
