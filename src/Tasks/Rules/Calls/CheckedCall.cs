using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>One call, with the entry point that Ansible validates it against.</summary>
internal sealed class CheckedCall(RoleCall call, AnalyzedRole callee, ArgumentSpec spec)
{
    public RoleCall Call { get; } = call;

    public AnalyzedRole Callee { get; } = callee;

    public Role Role => Callee.Role;

    public ArgumentSpec Spec { get; } = spec;

    /// <summary>Null when Ansible validates nothing: no entry point matches, it is empty, or the call switches validation off.</summary>
    public SpecEntryPoint? EntryPoint { get; } =
        call.EntryPoint is { } name && spec.Find(name) is { Body: YamlMapping { Entries.Count: > 0 } } found && IsValidated(call)
            ? found
            : null;

    public OptionList Options => EntryPoint?.Options ?? OptionList.Absent;

    /// <summary>What the call itself passes. An inline parameter wins over <c>vars:</c>.</summary>
    public YamlMapping Passed { get; } = new([.. call.Vars.Entries, .. call.Parameters.Entries]);

    public YamlMapping PlayVars => Call.Caller.PlayVars;

    /// <summary>The value that the call or its play gives a name.</summary>
    public YamlNode? Given(string name) => Passed[name] ?? PassedByAlias(name) ?? PlayVars[name];

    /// <summary>The value that a name has as far as the project shows. Inventory may add more.</summary>
    public YamlNode? ValueOf(string name) => Passed[name] ?? PassedByAlias(name) ?? Precedence.InCall(Call, Role, name);

    private YamlNode? PassedByAlias(string name) =>
        Options.Find(name)?.Aliases.Select(alias => Call.Parameters[alias]).FirstOrDefault(value => value is not null);

    private static bool IsValidated(RoleCall call) =>
        (
            call.Options["rolespec_validate"] is not { } flag
            || AnsibleTypes.Convert(flag, OptionType.Bool).Value is YamlScalar { BoolValue: true }
        )
        && call.Node["when"]?.AsList.Any(condition => condition is YamlScalar { Kind: ScalarKind.Bool, BoolValue: false }) != true;
}
