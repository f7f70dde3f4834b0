using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>A spec with its options at every depth, and the role behind it if there is one.</summary>
internal sealed class CheckedSpec
{
    private readonly List<CheckedOption> options = [];

    private readonly bool hasValuesComments;
    private List<string>? calledRoleTexts;
    private bool? needsFacts;
    private Secrets? secrets;

    public CheckedSpec(ArgumentSpec spec, AnalyzedRole? role)
    {
        (Spec, Interface) = (spec, role);
        HasUnseenValues = Role is null || Role.Defaults.Documents.Concat(Role.Vars.Documents).Any(file => file.IsVault || file.IsBroken);
        hasValuesComments = spec.Document?.Source.Text.Contains(FreeKeys.Marker, StringComparison.Ordinal) == true;

        foreach (var entryPoint in spec.EntryPoints)
        {
            Collect(entryPoint.Options, entryPoint, null, isEnforced: true);
            Collect(entryPoint.Outputs.Concat(entryPoint.Locals), entryPoint, null, isEnforced: false);
        }
    }

    public ArgumentSpec Spec { get; }

    /// <summary>Null for a spec file that is checked on its own.</summary>
    public AnalyzedRole? Interface { get; }

    public Role? Role => Interface?.Role;

    public IReadOnlyList<CheckedOption> Options => options;

    /// <summary>Whether any name may have a value: there is no role to look at, or a file of its variables is encrypted or broken.</summary>
    public bool HasUnseenValues { get; }

    /// <summary>Whether the role, or one that it calls, reads a fact outside its defaults, so that no caller can do without gathering them.</summary>
    public bool NeedsFactsAnyway =>
        needsFacts ??=
            Interface is not null && (Interface.Variables.Values.Any(IsFactReadByTasks) || IsKnownToCalledRoles("ansible_facts"));

    /// <summary>Whether a name is one that Ansible defines in only some runs, as it does the facts.</summary>
    public static bool IsFact(string name) =>
        name == "ansible_facts" || (name.StartsWith("ansible_", StringComparison.Ordinal) && !AnsibleNames.IsAlwaysDefined(name));

    /// <summary>The value that a top-level option has when the caller gives none.</summary>
    public YamlNode? OwnValue(CheckedOption option) => option.IsVariable ? OwnValue(option.Option.Name) : null;

    public YamlNode? OwnValue(string name) => Role is null ? null : Precedence.InRole(Role, name)?.Value;

    /// <summary>Whether a value of an option may give a finding. Nearly none does, which spares finding the role's secrets.</summary>
    public bool MayRefuse(CheckedOption option, YamlNode value) => hasValuesComments || !ValueCheck.Passes(value, option.Option);

    /// <summary>Whether a message must not show a value of the option.</summary>
    public bool Hides(CheckedOption option, YamlNode value)
    {
        secrets ??= Role is null ? Secrets.OfSpecFile(Spec.Document?.Root) : RoleSecrets.Of(Role, Spec);
        return option.IsHidden || secrets.Hides(option.Option.Name, value);
    }

    public Variable? FindVariable(string name) => Interface?.Variables.GetValueOrDefault(name);

    /// <summary>Whether a task file matches the entry point, as far as can be seen.</summary>
    public bool CanBeCalled(SpecEntryPoint entryPoint) =>
        Role is null || entryPoint.Name == "main" || Role.Files.Find("tasks", entryPoint.Name) is not null;

    /// <summary>Whether a role that this one calls mentions a name, and so may define or set it.</summary>
    public bool IsKnownToCalledRoles(string name)
    {
        calledRoleTexts ??= [.. Interface?.UsedRoles.SelectMany(used => RoleTexts.Of(used, Interface.Role.Reader)) ?? []];
        return calledRoleTexts.Exists(text => Identifiers.Mentions(text, name));
    }

    private bool IsFactReadByTasks(Variable variable) =>
        variable.Class == VariableClass.Ansible
        && IsFact(variable.Name)
        && variable.Reads.Any(read => !Paths.IsInside(Role!.PathOf("defaults"), read.Location.Path));

    private void Collect(IEnumerable<SpecOption> level, SpecEntryPoint entryPoint, CheckedOption? parent, bool isEnforced)
    {
        foreach (var option in level)
        {
            var isHidden = option.IsNoLog || parent?.IsHidden == true;
            var found = new CheckedOption(option, entryPoint, parent, isEnforced, isHidden);
            options.Add(found);
            Collect(option.Options, entryPoint, found, isEnforced && option.TakesSubOptions);
            if (hasValuesComments && option.FreeKeyValues is { } values)
            {
                Collect([values], entryPoint, found, isEnforced: false);
            }
        }
    }
}
