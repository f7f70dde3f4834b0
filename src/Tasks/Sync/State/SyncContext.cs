using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.State;

/// <summary>What the steps of one role's sync share.</summary>
internal sealed class SyncContext
{
    private readonly ILookup<string, ListedOption> optionsByName;

    public SyncContext(
        AnalyzedRole analysis,
        SpecFile spec,
        SpecLock state,
        DefaultsFiles defaults,
        Secrets secrets,
        List<Diagnostic> diagnostics
    )
    {
        (Analysis, Spec, Lock, Defaults, Diagnostics) = (analysis, spec, state, defaults, diagnostics);
        (WritesSpec, WritesDefaults) = (Role.Settings.Get(Properties.GenerateSpecs), Role.Settings.Get(Properties.GenerateDefaults));
        Secrets = secrets;
        var source = Role.Settings.Get(Properties.DefaultsSource);
        (SpecWins, DefaultsWin) = (source == "Spec" || (source == "Auto" && defaults.IsFromAarDoc), source == "Defaults");
        Version = SpecValues.VersionAdded(Role);
        Options =
        [
            .. from entryPoint in spec.Written.EntryPoints
            where entryPoint.IsWellFormed()
            from option in entryPoint.Options
            where option.IsWellFormed()
            select new ListedOption(entryPoint.Name, [option.Name], option, state.Option(entryPoint.Name, option.Name)),
        ];
        optionsByName = Options.ToLookup(option => option.Name);
    }

    public AnalyzedRole Analysis { get; }

    public Role Role => Analysis.Role;

    public SpecFile Spec { get; }

    public SpecLock Lock { get; }

    public Secrets Secrets { get; }

    public DefaultsFiles Defaults { get; }

    public List<Diagnostic> Diagnostics { get; }

    /// <summary>Findings that report an edit of this build, which the next one will not repeat.</summary>
    public List<Diagnostic> Notices { get; } = [];

    /// <summary>Whether the spec wins every difference between defaults.</summary>
    public bool SpecWins { get; }

    public bool DefaultsWin { get; }

    public bool WritesSpec { get; }

    public bool WritesDefaults { get; }

    /// <summary>The <c>version_added</c> of a new option; null if it gets none.</summary>
    public YamlScalar? Version { get; }

    /// <summary>The well-formed options of the spec as it stands, in its order.</summary>
    public IReadOnlyList<ListedOption> Options { get; }

    /// <summary>The options of one name, one for each entry point that lists it.</summary>
    public IEnumerable<ListedOption> OptionsNamed(string name) => optionsByName[name];

    /// <summary>Whether a variable's value must stay out of the spec and the lock.</summary>
    public bool IsSecret(string name) =>
        Secrets.Marked.Contains(name) || (Defaults.ValueOf(name) is { } value && Secrets.Hides(name, value));

    public void Report(DiagnosticCode code, Location location, string message, params IEnumerable<Location> related) =>
        Diagnostics.Add(code.At(location, message, related));

    public void Notify(DiagnosticCode code, Location location, string message, params IEnumerable<Location> related) =>
        Notices.Add(code.At(location, message, related));

    /// <summary>A place as a message names it.</summary>
    public string Name(Location location) => location.RelativeTo(Role.Project.Root);
}
