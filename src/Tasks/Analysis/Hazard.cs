using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis;

internal enum HazardKind
{
    /// <summary>It needs a name that a task of the role sets.</summary>
    SetLater,

    /// <summary>It needs a name that the caller may not give.</summary>
    MayBeAbsent,

    /// <summary>It takes a key or an item that the value may not have.</summary>
    MissingKey,

    /// <summary>It works on a value that may be null or empty.</summary>
    Null,
    Lookup,
    LoopItem,
    Vault,
    Fact,

    /// <summary>It uses a filter or a test that may be missing, or that refuses a value that it may be given.</summary>
    Filter,

    /// <summary>It can never be evaluated: it refers to itself, or does not parse.</summary>
    Broken,

    /// <summary>It fails on purpose until the caller overrides it, through <c>undef()</c> or <c>mandatory</c>.</summary>
    Undefined,
}

/// <summary>Why a variable's value cannot be evaluated before the first task.</summary>
/// <param name="Kind">What it needs.</param>
/// <param name="Cause">A clause that follows "its default", such as "needs 'x', which a task sets later".</param>
/// <param name="Remedy">A sentence on how to guard it.</param>
/// <param name="Location">The expression at fault, which may be in another default.</param>
/// <param name="Through">The other default or var that holds that expression; null if it is the variable's own.</param>
internal sealed record Hazard(HazardKind Kind, string Cause, string Remedy, Location Location, string? Through = null)
{
    /// <summary>Where the project gives the value at fault; null if it is the role's own.</summary>
    public Location? GivenAt { get; init; }
}

/// <summary>How the validation task itself would change a run.</summary>
/// <param name="Cause">A clause that follows "since", such as "the roles 'app' and 'db' both depend on it, so ...".</param>
/// <param name="Remedy">A sentence on how to make a spec safe.</param>
/// <param name="Location">The call at fault.</param>
internal sealed record RunHazard(string Cause, string Remedy, Location Location);
