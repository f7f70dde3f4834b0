using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>
/// A new entry point must accept the calls that exist; from then on, calls are checked against it.
/// So an argument that the spec refuses today is no evidence: it would widen the spec, and hide the caller's mistake.
/// </summary>
internal static class AcceptedCalls
{
    /// <summary>The calls, less each argument that the role's present spec refuses.</summary>
    public static IReadOnlyList<RoleCall> Of(Role role, IReadOnlyList<RoleCall> calls) =>
        [.. calls.Select(call => Trim(call, role.WrittenEntryPoints))];

    private static RoleCall Trim(RoleCall call, YamlMapping specs)
    {
        if (call.EntryPoint is not { } name || specs[name] is not YamlMapping { Entries.Count: > 0 } entryPoint)
        {
            return call;
        }

        var options = entryPoint["options"] as YamlMapping ?? YamlMapping.Empty;
        bool IsAccepted(YamlEntry argument, YamlEntry? option) => option is not null && ValueCheck.Passes(argument.Value, option.Value);
        return call with
        {
            Parameters = new([.. call.Parameters.Entries.Where(entry => IsAccepted(entry, OptionBody.Find(options, entry.Name)))]),
            Vars = new([.. call.Vars.Entries.Where(entry => options.Find(entry.Name) is not { } option || IsAccepted(entry, option))]),
        };
    }
}
