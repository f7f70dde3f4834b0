using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Satisfies reads from the scopes around them: <c>vars:</c>, parameters and loops.</summary>
internal sealed class ScopeBinder(RoleFlow flow, TaskPlace place)
{
    /// <summary>Replaces each read of a bound name with the reads of its value, which is lazy like any other variable.</summary>
    public void Bind(FlowSummary summary, YamlMapping vars, bool addsUnread = true, Func<string, OutsideRead?>? readElsewhere = null)
    {
        if (vars.Entries.Count == 0)
        {
            return;
        }

        var outer = flow.NewSummary();
        var followed = new Dictionary<string, OutsideRead?>();
        var pending = new Queue<YamlEntry>(vars.Entries);
        while (pending.TryDequeue(out var entry))
        {
            var own = Take(summary, entry.Name, entry.Key.Location);
            var read = readElsewhere?.Invoke(entry.Name) is { } other && (own is null || other.Rank >= own.Rank) ? other : own;
            var isNews = read is null
                ? addsUnread && !followed.ContainsKey(entry.Name)
                : followed.GetValueOrDefault(entry.Name) is not { } earlier || read.Rank > earlier.Rank;
            if (!isNews)
            {
                continue;
            }

            followed[entry.Name] = read;
            foreach (var inner in flow.Lazy.Expand(flow.Values.OfVariable(entry.Value, place)).Reads)
            {
                // A value that names its own key can only mean the variable of the scope outside.
                var next = inner.Name == entry.Name ? null : vars.Find(inner.Name);
                (next is null ? outer : summary).Read(read is null ? inner.Under(Guard.Unused) : inner.Through(read));
                if (next is not null)
                {
                    pending.Enqueue(next);
                }
            }
        }

        summary.Prepend(outer);
    }

    /// <summary>A loop around one pass of a task.</summary>
    public FlowSummary Repeat(FlowSummary pass, TaskLoop loop, Guard? condition)
    {
        var item = Take(pass, loop.Variable, loop.Source.Key.Location);
        if (loop.Control?["index_var"] is YamlScalar index)
        {
            Take(pass, index.Text, index.Location);
        }

        var source = flow.Values.Of(loop.Source.Value, place);
        var usage = Operations.UsageOfLookup(loop.Lookup, Usage.As(Use.None, item?.Usage));
        foreach (var term in loop.Lookup == "list" ? [loop.Source.Value] : loop.Source.Value.AsList)
        {
            // Among several terms, each may be one item or a list of them.
            var termUsage = term == loop.Source.Value || loop.Lookup == "dict" ? usage : Usage.As(Use.Flattened, usage.Items);
            foreach (var read in term is YamlScalar { IsTemplate: true } scalar ? flow.Jinja.Template(scalar).Scan.Reads : [])
            {
                source.AddUsage(read.Name, read.Demand.IsResult ? termUsage : Usage.None);
            }
        }

        // Ansible forgives an undefined loop source when the condition is false, and first_found skips an undefined name.
        var guard = condition ?? (loop.Lookup == "first_found" ? Guard.Harmless : null);
        return flow.NewSummary().Then(source, guard).Then(pass, loop.NeverEmpty ? null : Guard.Loop);
    }

    private OutsideRead? Take(FlowSummary summary, string name, Location binding)
    {
        flow.Facts.Of(name).BoundAt ??= binding;
        var read = summary.Bind(name, hidesValue: flow.Lazy.Has(name));
        if (read is not null)
        {
            flow.Facts.BoundReads.Add(read.Site);
        }

        return read;
    }
}
