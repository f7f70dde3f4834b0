namespace AnsibleDoc.Jinja.Reads;

[Flags]
internal enum Use
{
    None = 0,
    Bool = 1,

    /// <summary>Tested for truth, which any type can be.</summary>
    Condition = 2,
    Int = 4,
    Float = 8,
    List = 16,

    /// <summary>Looped over or searched, which suits a list and a dictionary alike.</summary>
    Iterated = 32,
    Dict = 64,

    /// <summary>Asked for a key that it need not have, which a string survives too.</summary>
    MaybeDict = 128,
    Text = 256,
    Path = 512,

    /// <summary>Its items may be lists themselves.</summary>
    Flattened = 1024,

    /// <summary>Asked what type it is, so the role takes more than one.</summary>
    ShapeTested = 2048,

    /// <summary>Compared with a word, so it is more than a switch or a number.</summary>
    ComparedWithText = 4096,

    /// <summary>Put through an operation that fails on null.</summary>
    NotNull = 8192,

    /// <summary>Printed as it is where it has been found true, so false may only mean "no value".</summary>
    PrintedIfTrue = 16384,

    /// <summary>Put through an operation that fails on the empty string.</summary>
    NotEmpty = 32768,

    /// <summary>Its undefined items are dropped or replaced.</summary>
    Sifted = 65536,

    /// <summary>Written out as indented YAML or JSON, so it may be a list or a dictionary.</summary>
    Serialized = 131072,

    /// <summary>Given to a test that accepts an undefined value only before ansible-core 2.19.</summary>
    Inspected = 262144,

    /// <summary>Passed to a macro, where its use is not followed.</summary>
    HandedOn = 524288,
}

/// <summary>How a value is used: as what, which keys are taken from it, and how its items are used in turn.</summary>
internal sealed record Usage(Use Kinds, IReadOnlyList<string> Keys, Usage? Items = null)
{
    // More would be no help on a page, and each new key copies the list.
    private const int MostKeys = 200;

    public static readonly Usage None = new(Use.None, []);

    public static Usage As(Use kinds, Usage? items = null) =>
        kinds == Use.None && items is null ? None : new(kinds, [], items?.Items is null ? items : items with { Items = null });

    public bool Has(Use kinds) => (Kinds & kinds) != 0;

    /// <summary>Both usages together; this same instance if the other adds nothing.</summary>
    public Usage And(Usage? other)
    {
        if (other is null || ReferenceEquals(other, None) || ReferenceEquals(other, this))
        {
            return this;
        }

        var keys = other.Keys.Count == 0 || Keys.Count >= MostKeys ? Keys : KeysWith(other.Keys);
        var items = Items?.And(other.Items) ?? other.Items;
        return (Kinds | other.Kinds) == Kinds && ReferenceEquals(keys, Keys) && ReferenceEquals(items, Items)
            ? this
            : new Usage(Kinds | other.Kinds, keys, items);
    }

    private IReadOnlyList<string> KeysWith(IReadOnlyList<string> more)
    {
        List<string>? all = null;
        for (var index = 0; index < more.Count; index++)
        {
            if (!(all ?? Keys).Contains(more[index]))
            {
                (all ??= new List<string>(Keys)).Add(more[index]);
            }
        }

        return all ?? Keys;
    }
}
