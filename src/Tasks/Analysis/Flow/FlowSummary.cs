using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>
/// What some tasks do to variables, whoever runs them: what they need from before, and what they leave set.
/// Summaries compose in task order, so each file is walked once however many paths lead to it.
/// </summary>
internal sealed class FlowSummary(string rolePrefix)
{
    private static readonly Dictionary<string, OutsideRead> NoReads = [];

    private Dictionary<string, OutsideRead>? reads;
    private Dictionary<string, bool>? sets;
    private Dictionary<string, IReadOnlyList<YamlNode>>? choices;
    private HashSet<string>? notifies;
    private HashSet<string>? missingTemplates;

    public Dictionary<string, OutsideRead>.ValueCollection Reads => (reads ?? NoReads).Values;

    public IEnumerable<string> SetNames => sets?.Keys ?? Enumerable.Empty<string>();

    /// <summary>The handlers that may be notified, as patterns.</summary>
    public IEnumerable<string> Notifies => notifies ?? [];

    /// <summary>Templates that are not in this role, as patterns. Ansible also looks in the calling role.</summary>
    public IEnumerable<string> MissingTemplates => missingTemplates ?? [];

    /// <summary>Set once the rest may be skipped, or once any name may have been defined.</summary>
    public Guard? AfterAny { get; set; }

    /// <summary>Set once code from elsewhere has run. It may have defined names, though hardly ones with this role's prefix.</summary>
    public Guard? AfterForeign { get; set; }

    /// <summary>Set once code has run that could define any name, even one with this role's prefix.</summary>
    public Guard? DoubtOfAny { get; set; }

    /// <summary>Set once a module from another collection has run, which could return a fact.</summary>
    public Guard? DoubtOfUnprefixed { get; set; }

    public OutsideRead? Find(string name) => reads is not null && reads.TryGetValue(name, out var read) ? read : null;

    public bool MaySet(string name) => sets?.ContainsKey(name) == true;

    public IReadOnlyList<YamlNode>? ChoicesOf(string name) => choices?.GetValueOrDefault(name);

    public void Set(string name, bool isCertain) => (sets ??= [])[name] = isCertain || MustSet(name);

    public void Notify(string pattern) => (notifies ??= []).Add(pattern);

    public void MissTemplate(string pattern) => (missingTemplates ??= []).Add(pattern);

    public void Restrict(string name, IReadOnlyList<YamlNode> allowed) => (choices ??= []).TryAdd(name, allowed);

    public OutsideRead? Take(string name) => reads is not null && reads.Remove(name, out var found) ? found : null;

    /// <summary>Takes out the read of a name that a scope binds. What was read only through that name's default is no longer certain.</summary>
    public OutsideRead? Bind(string name, bool hidesValue)
    {
        choices?.Remove(name);
        foreach (var shadowed in hidesValue ? Reads.Where(read => read.Via == name).ToList() : [])
        {
            reads![shadowed.Name] = shadowed.Under(Guard.Unused);
        }

        return Take(name);
    }

    public void Read(OutsideRead read)
    {
        if (MustSet(read.Name) || (read.Via is not null && MustSet(read.Via)))
        {
            return;
        }

        var isPrefixed = read.Name.StartsWith(rolePrefix, StringComparison.Ordinal);
        read = read.Under(AfterAny ?? (isPrefixed ? null : AfterForeign));
        if (read is { IsCertain: true, Doubt: null } && (DoubtOfAny ?? (isPrefixed ? null : DoubtOfUnprefixed)) is { } doubt)
        {
            read = read with { Doubt = doubt };
        }

        read = read.Via is not null && MaySet(read.Via) ? read.Under(Guard.Unused) : read;
        Merge(read.IsEarly && MaySet(read.Name) ? read with { IsEarly = false } : read);
    }

    /// <summary>Adds reads whose place in the order has been accounted for, such as those of a scope's values.</summary>
    public void Prepend(FlowSummary earlier)
    {
        foreach (var read in earlier.Reads)
        {
            Merge(read.Guard is not null && MaySet(read.Name) ? read with { IsEarly = false } : read);
        }
    }

    /// <summary>Adds what runs next, on every path or under a guard.</summary>
    public FlowSummary Then(FlowSummary next, Guard? guard = null)
    {
        foreach (var read in next.Reads)
        {
            Read(read.Under(guard));
        }

        if (next is { choices: null, sets: null })
        {
            return WithEffectsOf(next);
        }

        foreach (var name in next.choices?.Keys ?? Enumerable.Empty<string>())
        {
            if ((guard is null || guard.When == $"{name} is defined") && (AfterAny ?? DoubtOfAny) is null && !MaySet(name))
            {
                Restrict(name, next.choices![name]);
            }
        }

        foreach (var name in next.SetNames)
        {
            Set(name, guard is null && next.MustSet(name));
        }

        return WithEffectsOf(next);
    }

    /// <summary>Adds alternatives of which exactly one runs. Only what all of them do is certain.</summary>
    public FlowSummary ThenOneOf(IReadOnlyList<FlowSummary> alternatives, Guard? guard)
    {
        if (alternatives.Count == 1)
        {
            return Then(alternatives[0], guard);
        }

        var joined = new FlowSummary(rolePrefix);
        foreach (var alternative in alternatives)
        {
            var isFirst = alternative == alternatives[0];
            foreach (var read in alternative.Reads)
            {
                joined.Merge(
                    isFirst && alternatives.All(other => other.Find(read.Name)?.IsCertain == true) ? read : read.Under(Guard.SomeFiles)
                );
            }

            foreach (var name in alternative.SetNames)
            {
                joined.Set(name, isFirst && alternatives.All(other => other.MustSet(name)));
            }

            joined.WithEffectsOf(alternative);
        }

        return Then(joined, guard);
    }

    /// <summary>Adds to how a name that is already read is used. True if that was news.</summary>
    public bool AddUsage(string name, Usage usage)
    {
        if (Find(name) is not { } known || known.Usage.And(usage) is var merged && merged == known.Usage)
        {
            return false;
        }

        reads![name] = known with { Usage = merged };
        return true;
    }

    /// <summary>Adds a read whatever has been set so far, keeping the more demanding of two.</summary>
    public void Merge(OutsideRead read)
    {
        if (Find(read.Name) is not { } known)
        {
            (reads ??= [])[read.Name] = read;
            return;
        }

        var (kept, other) = known.Rank >= read.Rank ? (known, read) : (read, known);
        var usage = kept.Usage.And(other.Usage);
        var isOneOfSeveral =
            kept.IsOneOfSeveral
            || (other is { IsEarly: true, SurvivesAbsence: false } && (other.IsOneOfSeveral || other.Guard?.When != kept.Guard?.When));
        reads![read.Name] =
            usage == kept.Usage && isOneOfSeveral == kept.IsOneOfSeveral
                ? kept
                : kept with
                {
                    Usage = usage,
                    IsOneOfSeveral = isOneOfSeveral,
                };
    }

    /// <summary>Notes that whatever names some other tasks may have defined unseen, these may have too.</summary>
    public void TakeUnknownsOf(FlowSummary other)
    {
        AfterAny ??= other.AfterAny;
        AfterForeign ??= other.AfterForeign;
        DoubtOfAny ??= other.DoubtOfAny;
        DoubtOfUnprefixed ??= other.DoubtOfUnprefixed;
    }

    /// <summary>Notes that code has run which the build cannot see.</summary>
    public void RunForeignCode(string reason) => DoubtOfAny = AfterForeign = new Guard(reason);

    private bool MustSet(string name) => sets is not null && sets.TryGetValue(name, out var isCertain) && isCertain;

    private FlowSummary WithEffectsOf(FlowSummary other)
    {
        TakeUnknownsOf(other);
        if (other.notifies is not null)
        {
            (notifies ??= []).UnionWith(other.notifies);
        }

        if (other.missingTemplates is not null)
        {
            (missingTemplates ??= []).UnionWith(other.missingTemplates);
        }

        return this;
    }
}
