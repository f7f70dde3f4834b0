using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>All that a role's files do with one name, in no particular order.</summary>
internal sealed class NameFacts
{
    public List<ReadSite> Reads { get; } = [];

    public List<Assignment> Assignments { get; } = [];

    /// <summary>The values that <c>set_fact</c> gives it.</summary>
    public List<YamlNode> AssignedValues { get; } = [];

    /// <summary>Its entries in <c>vars/main</c> and in files that tasks load.</summary>
    public List<VariableDefinition> Definitions { get; } = [];

    /// <summary>Where a task's <c>vars</c>, a loop or a template binds it.</summary>
    public Location? BoundAt { get; set; }

    /// <summary>Whether a task builds it up from its own earlier value.</summary>
    public bool IsAccumulated { get; set; }

    /// <summary>Whether a loop over a vars file's keys sets it.</summary>
    public bool IsSetByLoop { get; set; }

    /// <summary>The type of a module parameter that receives it whole.</summary>
    public InferredType? ParameterType { get; set; }
}

/// <summary>What the walk of a role notes down besides the order of things.</summary>
internal sealed class FlowFacts
{
    public Dictionary<string, NameFacts> Names { get; } = [];

    /// <summary>Reads that some scope satisfies, so that they are meant to be bound and are no sign of an input.</summary>
    public HashSet<ReadSite> BoundReads { get; } = [];

    public HashSet<string> IncludedFiles { get; } = [];

    public List<RoleFlow> Callees { get; } = [];

    public List<Evidence> ComputedOutputs { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public bool MayReadAnyName { get; set; }

    /// <summary>The facts that the role gathers itself, as patterns.</summary>
    public List<string> GatheredFacts { get; } = [];

    /// <summary>The modules from other collections that the role runs, by short name.</summary>
    public Dictionary<string, Location> ForeignModules { get; } = [];

    public List<NamePattern> NamePatterns { get; } = [];

    /// <summary>The names, or patterns, whose mere presence makes a task fail.</summary>
    public List<RefusedName> RefusedNames { get; } = [];

    /// <summary>The texts of those tasks. A read in one of them is no use of the name.</summary>
    public HashSet<YamlScalar> RefusingTexts { get; } = [];

    /// <summary>Any one place where the role's tasks or dependencies are tagged; null if none is.</summary>
    public Location? FirstTag { get; set; }

    public NameFacts Of(string name) => Names.TryGetValue(name, out var facts) ? facts : Names[name] = new NameFacts();
}
