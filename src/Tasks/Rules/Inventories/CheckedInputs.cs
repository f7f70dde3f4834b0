using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>One role's inputs, by its final spec and its analysis, with the project that gives them values.</summary>
internal sealed class CheckedInputs(AnalyzedRole analysis, ArgumentSpec spec, ProjectView view)
{
    private Secrets? secrets;

    public AnalyzedRole Analysis { get; } = analysis;

    public Role Role => Analysis.Role;

    /// <summary>The role as a play would call it.</summary>
    public string RoleName => Role.Folder.IsInstalled ? Role.Folder.FullName : Role.Name;

    public ArgumentSpec Spec { get; } = spec;

    public ProjectView View { get; } = view;

    public ValueReach Reach { get; } = new(analysis.Role, view);

    public IReadOnlyList<string> Names { get; } =
    [
        .. analysis
            .Variables.Values.Where(variable => variable.Class == VariableClass.Input)
            .Select(variable => variable.Name)
            .Union(spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options.Names)),
    ];

    public Secrets Secrets => secrets ??= RoleSecrets.Of(Role, Spec);

    /// <summary>The values that inventories and the files of plays give a name. One that a range of hosts shares comes once for each.</summary>
    public IEnumerable<GivenValue> ValuesOf(string name) => View.ValuesOutsideRoles(name).Where(ValueReach.IsJudged);

    /// <summary>A name's option in each entry point that lists it.</summary>
    public IEnumerable<SpecOption> OptionsOf(string name) =>
        Spec.EntryPoints.Select(entryPoint => entryPoint.FindOption(name)).OfType<SpecOption>();
}
