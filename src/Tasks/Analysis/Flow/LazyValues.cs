using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Defaults and vars, which read their own names only when something reads them.</summary>
internal sealed class LazyValues
{
    private static readonly TaskPlace Anywhere = new("tasks/main.yml", StaticScope.Empty);

    private readonly RoleFlow flow;
    private readonly Dictionary<string, List<YamlNode>> values = [];
    private readonly Dictionary<string, FlowSummary> direct = [];
    private readonly Dictionary<string, FlowSummary> leaves = [];

    public LazyValues(RoleFlow flow)
    {
        this.flow = flow;
        foreach (var definition in flow.Role.Vars.Definitions)
        {
            Define(definition);
        }
    }

    public IEnumerable<string> Names => flow.Role.Defaults.Definitions.Select(definition => definition.Name).Union(values.Keys);

    public bool Has(string name) => values.ContainsKey(name) || flow.Role.Defaults.Find(name) is not null;

    /// <summary>The values that the role's own vars files give a name; null if there are none.</summary>
    public IReadOnlyList<YamlNode>? ValuesOf(string name) => values.GetValueOrDefault(name);

    /// <summary>A default that is nothing but <c>undef()</c> stands for having none.</summary>
    public bool IsPlaceholder(YamlNode value) =>
        value is YamlScalar { IsTemplate: true } text
        && flow.Jinja.Template(text).Scan.Sole is CallExpr { Target: NameExpr { Name: "undef" } };

    public void Define(VariableDefinition definition)
    {
        if (Define(definition.Name, definition.Value))
        {
            flow.Facts.Of(definition.Name).Definitions.Add(definition);
        }
    }

    public bool Define(string name, YamlNode value)
    {
        var known = values.TryGetValue(name, out var list) ? list : values[name] = [];
        if (known.Contains(value))
        {
            return false;
        }

        known.Add(value);
        direct.Remove(name);
        leaves.Remove(name);
        return true;
    }

    /// <summary>The names that a default or var reads itself.</summary>
    public FlowSummary ReadsOf(string name)
    {
        if (!direct.TryGetValue(name, out var summary))
        {
            // A default still counts beside a vars file that is loaded late, but never beside vars/main.
            var byDefault = flow.Role.Defaults.Find(name)?.Value;
            var dead = flow.Role.Vars.Find(name) is null ? null : byDefault;
            List<YamlNode> candidates = values.TryGetValue(name, out var loaded) ? [.. loaded] : [];
            if (byDefault is not null && dead is null)
            {
                candidates.Add(byDefault);
            }

            direct[name] = summary = flow.NewSummary();
            if (dead is not null || candidates.Exists(value => value.HasScalar(scalar => scalar.IsTemplate)))
            {
                summary.ThenOneOf(candidates.ConvertAll(ReadsIn), null).Then(ReadsIn(dead), Guard.Unused);
            }
        }

        return summary;
    }

    /// <summary>Adds to some reads the outside names that their defaults and vars go on to read.</summary>
    public FlowSummary Expand(FlowSummary summary)
    {
        foreach (var read in summary.Reads.Count == 0 ? [] : summary.Reads.Where(read => Has(read.Name)).ToList())
        {
            AddLeaves(summary, read);
        }

        return summary;
    }

    /// <summary>Works out every name, so that unused values are noted too and nothing changes once the role is shared.</summary>
    public void ReadAll()
    {
        foreach (var name in Names.ToList())
        {
            LeavesOf(name);
        }
    }

    /// <summary>The names, other than defaults, vars and Ansible's own, that reading a default or var comes to read.</summary>
    public FlowSummary LeavesOf(string name)
    {
        if (leaves.TryGetValue(name, out var known))
        {
            return known;
        }

        var summary = leaves[name] = flow.NewSummary();
        foreach (var read in ReadsOf(name).Reads)
        {
            if (Has(read.Name))
            {
                StackGuard.Run(() => AddLeaves(summary, read));
            }
            else if (!AnsibleNames.IsOwnedByAnsible(read.Name, flow.Prefix))
            {
                summary.Read(read);
            }
        }

        return summary;
    }

    private FlowSummary ReadsIn(YamlNode? value) => flow.Values.OfVariable(value, Anywhere);

    private FlowSummary AddLeaves(FlowSummary summary, OutsideRead read)
    {
        var found = LeavesOf(read.Name);
        if (found != summary && found.Reads.Count > 0)
        {
            var outer = read with { Usage = Jinja.Reads.Usage.None };
            foreach (var leaf in found.Reads)
            {
                summary.Read(leaf.Through(outer) with { Via = read.Name });
            }
        }

        return summary;
    }
}
