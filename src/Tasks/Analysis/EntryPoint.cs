namespace AnsibleDoc.Analysis;

/// <summary>A way into a role. <paramref name="Name"/> is the spec's key; <paramref name="TaskFile"/> is relative to the role, and null for a role without tasks.</summary>
internal sealed record EntryPoint(string Name, string? TaskFile, IReadOnlyList<Input> Inputs, IReadOnlyList<Variable> Outputs)
{
    /// <summary>From annotations, a header comment, <c>meta/main.yml</c> or <c>galaxy.yml</c>. A spec's own text comes before all of these.</summary>
    public required string ShortDescription { get; init; }

    public required string Description { get; init; }

    public IReadOnlyList<string> Authors { get; init; } = [];

    /// <summary>False when the entry point is known only because the spec has it. A generated one then goes; a hand-written one stays.</summary>
    public bool IsInferred { get; init; } = true;

    /// <summary>The names of <c>vars/main</c> that the spec lists here by hand, and that cannot be evaluated before the first task.</summary>
    public IReadOnlyDictionary<string, Hazard> UnsafeVars { get; init; } = new Dictionary<string, Hazard>();

    /// <summary>Why creating this entry point would break a call that works today; null if it would not.</summary>
    public Evidence? UnsafeToCreate { get; init; }

    /// <summary>How Ansible's validation task would change a run of the project, whatever the entry point lists; null if it would not.</summary>
    public RunHazard? ChangesRun { get; init; }

    /// <summary>The other spellings by which calls name the same task file. Ansible validates nothing for them.</summary>
    public IReadOnlyList<string> OtherSpellings { get; init; } = [];
}

/// <summary>An input as one entry point sees it.</summary>
/// <param name="Variable">The name and all that is known of it.</param>
/// <param name="IsRequired">Whether the spec may demand it: every run that validates the entry point fails without it.</param>
/// <param name="Reason">Why it is required, or why not.</param>
/// <param name="Description">The variable's description, with when it is needed or what it falls back to.</param>
internal sealed record Input(Variable Variable, bool IsRequired, Evidence Reason, string Description)
{
    public string Name => Variable.Name;

    /// <summary>Whether a full run of the entry point fails without it, and no other role supplies it. Tags may still keep it from being required.</summary>
    public bool IsNeeded { get; init; }

    /// <summary>Whether it is listed only because a call passes it inline; the role never reads it.</summary>
    public bool IsOnlyPassed { get; init; }

    /// <summary>Why listing it would make Ansible fail or run a lookup before the first task, and how to guard it; null if it is safe to list.</summary>
    public Hazard? UnsafeToList { get; init; }

    /// <summary>
    /// Whether callers can override it only because a loop opens a whole vars file to them, and no template reads it.
    /// Such keys name a platform's packages, paths and owners, so they are documented, and listed only on request.
    /// </summary>
    public bool IsPlumbing { get; init; }
}
