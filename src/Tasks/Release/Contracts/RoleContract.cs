using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Contracts;

/// <summary>
/// What one version of a role offers: its inferred interface, and what a person added in its spec. Most roles do not change from one
/// version to the next, so whatever only explains a change is worked out when it is asked for.
/// </summary>
internal sealed class RoleContract(AnalyzedRole analyzed, CollectionContract collection)
{
    private readonly Role role = analyzed.Role;

    public string Name => role.Name;

    /// <summary>What the names of its variables start with, by custom.</summary>
    public string Prefix => Path.GetFileName(Name).Replace('-', '_') + "_";

    public CollectionContract Collection => collection;

    public RoleInterface Interface => analyzed.Interface;

    public IReadOnlyDictionary<string, Variable> Variables => Interface.Variables;

    /// <summary>The file that stands for the role, where there is no line to point at.</summary>
    public Location Location => Location.OfFile(role.PathOf(role.Files.Find("tasks") ?? role.Files.Find("meta") ?? "."));

    /// <summary>Where users look for an input that is no longer there.</summary>
    public Location DefaultsLocation => role.Defaults.Documents is [var first, ..] ? Location.OfFile(first.Source.Path) : Location;

    /// <summary>Whether a file could not be read, so that the role may hold more than is seen.</summary>
    public bool IsPartial => role.Diagnostics.Any(diagnostic => diagnostic.IsError);

    public YamlNode? MinAnsibleVersion => role.MetaValue("min_ansible_version");

    public ArgumentSpec Spec => field ??= new ArgumentSpec(role.SpecDocument);

    public Authorship Authorship => field ??= Authorship.Of(role);

    public Secrets Secrets => field ??= RoleSecrets.Of(role, Spec);

    public RoleReads Reads => field ??= new RoleReads(role, Variables);

    public IReadOnlyDictionary<string, InputContract> Inputs => field ??= FindInputs();

    /// <summary>The entry points that a call can reach.</summary>
    public IEnumerable<EntryPoint> EntryPoints =>
        Interface.EntryPoints.Where(entry => entry.TaskFile is not null && !IsPrivate(Path.GetFileName(entry.Name)));

    /// <summary>The facts that are left for the caller. A register that nothing reads is a leftover, unless the spec declares it.</summary>
    public IEnumerable<Variable> Outputs =>
        Variables.Values.Where(variable =>
            variable.Class == VariableClass.Output
            && (
                Declares(variable)
                || (variable.Reads.Count == 0 && variable.Assignments.Any(assignment => assignment.Kind == AssignmentKind.SetFact))
            )
        );

    /// <summary>This role, then the project's roles that it calls, at any distance.</summary>
    public IReadOnlyList<RoleContract> WithCallees => field ??= FindCallees();

    /// <summary>By custom, an underscore first marks what is not for users.</summary>
    public static bool IsPrivate(string name) => name.StartsWith('_');

    public bool IsHandWritten(Listing listing) => !Authorship.Made(listing.EntryPoint, listing.Option);

    /// <summary>Whether the role's code has the input, and not only its spec.</summary>
    public bool Implements(string name) => Inputs.GetValueOrDefault(name)?.Variable is not null;

    public VariableNotes? NotesOn(string name) => role.Annotations.Variables.GetValueOrDefault(name);

    public Location LocationOf(EntryPoint entry) => Location.OfFile(role.PathOf(entry.TaskFile ?? "."));

    public bool HasTasksFor(string entryPoint) => role.Files.Find("tasks", entryPoint) is not null;

    /// <summary>Whether an output is meant for users, which its spec or its prefix shows. Any other may be a scratch value.</summary>
    public bool Promises(Variable output) => Declares(output) || HasPrefix(output.Name);

    public bool HasPrefix(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    /// <summary>Whether a value that a user gives the name takes effect, here or in a role that this one calls.</summary>
    public bool Honours(string name) => WithCallees.Any(reader => reader.TakesFromUser(name));

    /// <summary>Whether the role holds a default for others: a role reads it as this one's, or this one has no tasks to read anything.</summary>
    public bool Lends(string name) =>
        role.Defaults.Find(name) is not null
        && (!role.HasTasks || collection.RolesWith(name).Any(other => other.Variables[name].Default is null && other.TakesFromUser(name)));

    /// <summary>Whether the role's own value beats the inventory's in every run.</summary>
    public bool Overrides(string name) =>
        role.Vars.Find(name) is not null
        || Variables.GetValueOrDefault(name) is { Class: VariableClass.Local, Definitions.Count: > 0 }
        || Reads.IsAlwaysSet(name);

    private bool Declares(Variable output) => Spec.EntryPoints.Any(entry => entry.Outputs.Contains(output.Name));

    // A fact that is set under a condition leaves the user's value in force in the other runs, however the name is classed.
    private bool TakesFromUser(string name) =>
        Interface.InputPatterns.Any(pattern => Wildcards.Match(pattern.Text, name))
        || (
            Variables.GetValueOrDefault(name) is { Class: VariableClass.Input or VariableClass.OtherRole } or { Assignments.Count: > 0 }
            && !Overrides(name)
            && Reads.IsLive(name)
        );

    private Dictionary<string, InputContract> FindInputs()
    {
        var listings = Spec
            .EntryPoints.SelectMany(entry => entry.Options, (entry, option) => new Listing(entry.Name, option))
            .ToLookup(listing => listing.Option.Name);

        // A fact that the role never tests for is its own, even if some path reads it before it is set.
        static bool IsOffered(Variable input) =>
            input.Default is not null || input.Assignments.Count == 0 || input.Reads.Any(read => read.TestsDefined);
        var inferred = Variables.Values.Where(variable =>
            variable.Class == VariableClass.Input
            && !IsPrivate(variable.Name)
            && !RoleReads.IsAnsibles(variable.Name)
            && IsOffered(variable)
        );
        var declared = listings.Where(named => !Variables.ContainsKey(named.Key) && named.Any(IsHandWritten));
        return inferred
            .Select(variable => variable.Name)
            .Concat(declared.Select(named => named.Key))
            .ToDictionary(name => name, name => new InputContract(this, name, Variables.GetValueOrDefault(name), [.. listings[name]]));
    }

    private List<RoleContract> FindCallees()
    {
        List<RoleContract> found = [this];
        var seen = found.ToHashSet();
        for (var index = 0; index < found.Count; index++)
        {
            var called = found[index].role.Calls.Select(call => collection.Layout.Resolve(call)?.Name ?? "");
            found.AddRange(called.Select(collection.Roles.GetValueOrDefault).OfType<RoleContract>().Where(seen.Add));
        }

        return found;
    }
}
