namespace AnsibleDoc.Docs.Model;

/// <summary>
/// Something whose members a template can read, with no reflection. A member is null, a string, a bool, an int,
/// a <see cref="Prose"/>, a YAML value, another such object, or a list of these.
/// </summary>
internal interface ITemplateObject
{
    IEnumerable<string> Names { get; }

    bool TryGet(string name, out object? value);
}

/// <summary>Members by name. A <see cref="Func{TResult}"/> among them runs when its member is first read.</summary>
internal sealed class TemplateMap : ITemplateObject
{
    private readonly Dictionary<string, object?> members = [];

    /// <summary>Set where the names are the user's, such as kinds of annotation: an absent one is then nil, and no error.</summary>
    public bool IsOpen { get; init; }

    /// <summary>What a template prints for the object as a whole.</summary>
    public string? Text { get; init; }

    public IEnumerable<string> Names => [.. members.Keys];

    public object? this[string name]
    {
        get => TryGet(name, out var value) ? value : throw new KeyNotFoundException(name);
        set => members[name] = value;
    }

    public static Func<object?> Later(Func<object?> make) => make;

    public bool TryGet(string name, out object? value)
    {
        var found = members.TryGetValue(name, out value);
        if (value is Func<object?> make)
        {
            members[name] = value = make();
        }

        return found;
    }
}
