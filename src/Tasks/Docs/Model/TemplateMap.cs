namespace AnsibleDoc.Docs.Model;

/// <summary>The names at the top of a template, and others that are known only as it runs. A <see cref="Func{TResult}"/> among them runs when its member is first read.</summary>
internal sealed class TemplateMap : ITemplateObject
{
    private readonly Dictionary<string, object?> members = [];

    /// <summary>Set where the names are the user's, such as kinds of annotation: an absent one is then nil, and no error.</summary>
    public bool IsOpen { get; init; }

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
