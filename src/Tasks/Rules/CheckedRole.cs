using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules;

/// <summary>An option at any depth of a spec.</summary>
/// <param name="Option">The option itself.</param>
/// <param name="EntryPoint">The entry point that it is under.</param>
/// <param name="Parent">The option that it is under; null at the top.</param>
/// <param name="IsEnforced">False under <c>output</c>, <c>local</c>, <c>@values</c> and sub-options that Ansible ignores.</param>
/// <param name="IsHidden">Whether <c>no_log</c> keeps its values out of messages.</param>
internal sealed record CheckedOption(SpecOption Option, SpecEntryPoint EntryPoint, CheckedOption? Parent, bool IsEnforced, bool IsHidden)
{
    public string Path { get; } = Parent is null ? Option.Name : $"{Parent.Path}.{Option.Name}";

    public YamlNode Body => Option.Body;

    public Location Location => Option.Location;

    /// <summary>Whether it stands for a variable, which Ansible evaluates before the first task.</summary>
    public bool IsVariable => IsEnforced && Parent is null;

    /// <summary>Where one of its keys is written.</summary>
    public Location KeyLocation(string key) => (Body as YamlMapping)?.Find(key)?.Key.Location ?? Location;
}

/// <summary>A role with its spec, and the spec's options at every depth.</summary>
internal sealed class CheckedRole
{
    private readonly List<CheckedOption> options = [];
    private List<string>? usedTexts;

    public CheckedRole(RoleInterface role, ArgumentSpec spec)
    {
        (Interface, Spec) = (role, spec);
        HasUnseenValues = role.Role.Defaults.Documents.Concat(role.Role.Vars.Documents).Any(file => file.IsVault || file.IsBroken);
        var hasValuesComments = spec.Document?.Source.Text.Contains(FreeKeys.Marker, StringComparison.Ordinal) == true;
        var hidden = HiddenNames(spec);
        foreach (var entryPoint in spec.EntryPoints)
        {
            Collect(entryPoint.Options, entryPoint, null, isEnforced: true);
            Collect([.. entryPoint.OptionsUnder("output"), .. entryPoint.OptionsUnder("local")], entryPoint, null, isEnforced: false);
        }

        void Collect(IReadOnlyList<SpecOption> level, SpecEntryPoint entryPoint, CheckedOption? parent, bool isEnforced)
        {
            foreach (var option in level)
            {
                var isHidden = option.IsNoLog || (parent?.IsHidden ?? hidden.Contains(option.Name));
                var found = new CheckedOption(option, entryPoint, parent, isEnforced, isHidden);
                options.Add(found);
                if (option.Body["options"] is not null)
                {
                    Collect(option.Options, entryPoint, found, isEnforced && OptionBody.TakesSubOptions(option.Body));
                }

                if (hasValuesComments && OptionBody.TakesSubOptions(option.Body) && FreeKeys.Of(option) is { } values)
                {
                    Collect([values], entryPoint, found, isEnforced: false);
                }
            }
        }
    }

    public RoleInterface Interface { get; }

    public Role Role => Interface.Role;

    public ArgumentSpec Spec { get; }

    public IReadOnlyList<CheckedOption> Options => options;

    /// <summary>Whether a defaults or vars file is encrypted or broken, so that any name may have a value.</summary>
    public bool HasUnseenValues { get; }

    /// <summary>The value that a top-level option has when the caller gives none.</summary>
    public YamlNode? OwnValue(CheckedOption option) =>
        option.IsVariable ? (Role.Vars.Find(option.Option.Name) ?? Role.Defaults.Find(option.Option.Name))?.Value : null;

    /// <summary>Whether a role that this one calls mentions a name, and so may define or set it.</summary>
    public bool IsKnownToCalledRoles(string name) =>
        (usedTexts ??= [.. Interface.UsedRoles.SelectMany(used => RoleTexts.Of(used, Role.Reader))]).Exists(text =>
            Identifiers.Mentions(text, name)
        );

    /// <summary>The variables that any entry point marks <c>no_log</c>.</summary>
    public static HashSet<string> HiddenNames(ArgumentSpec spec) =>
        [.. spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options).Where(option => option.IsNoLog).Select(option => option.Name)];
}
