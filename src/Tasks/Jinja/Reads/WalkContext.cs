using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>The names that a template has defined for itself, and how each has been used since.</summary>
internal sealed class LocalScope(LocalScope? outer)
{
    private readonly Dictionary<string, Usage> names = [];

    public IEnumerable<string> Visible => outer is null ? names.Keys : names.Keys.Concat(outer.Visible);

    public LocalScope Define(IEnumerable<string> defined)
    {
        foreach (var name in defined)
        {
            names.TryAdd(name, Usage.None);
        }

        return this;
    }

    public Usage UsageOf(string name) => names[name];

    /// <summary>Notes a use of a local name. False if the name comes from outside.</summary>
    public bool TryUse(string name, Usage usage)
    {
        if (!names.TryGetValue(name, out var known))
        {
            return outer?.TryUse(name, usage) == true;
        }

        names[name] = known.And(usage);
        return true;
    }
}

/// <summary>Where a walk stands: its scope, the innermost condition, and the paths that the conditions have shown to exist.</summary>
internal sealed record WalkContext(
    LocalScope Scope,
    Condition? Condition = null,
    WalkContext? Outer = null,
    IReadOnlyList<string>? Proven = null
)
{
    public WalkContext Under(Expr? test, bool holds = true) =>
        test is not null && Proofs.PathsDefinedIf(test, holds) is { Count: > 0 } paths
            ? new WalkContext(Scope, new Condition(test, holds), this, paths)
            : this with
            {
                Condition = new Condition(test, holds),
            };

    public WalkContext InNewScope(IEnumerable<string> names) => this with { Scope = new LocalScope(Scope).Define(names) };

    public bool Proves(Expr value)
    {
        var path = Proven is null ? null : Proofs.PathOf(value);
        for (var context = this; path is not null && context?.Proven is not null; context = context.Outer)
        {
            if (Proofs.Covers(context.Proven, path))
            {
                return true;
            }
        }

        return false;
    }
}
