using AnsibleDoc.Docs.Prose;

namespace AnsibleDoc.Docs.Model;

/// <summary>
/// Something whose members a template can read, with no reflection. A member is null, a string, a bool, an int,
/// a <see cref="RichText"/>, a YAML value, another such object, or a list of these.
/// </summary>
internal interface ITemplateObject
{
    IEnumerable<string> Names { get; }

    /// <summary>What a template prints for the object as a whole; null to print its members.</summary>
    string? Text => null;

    bool TryGet(string name, out object? value);
}

/// <summary>The names under which templates read a model's properties.</summary>
internal sealed class MemberTable<T> : Dictionary<string, Func<T, object?>>;

/// <summary>A typed model that templates read through its table.</summary>
internal interface IView<T> : ITemplateObject
    where T : IView<T>
{
    static abstract MemberTable<T> Members { get; }

    IEnumerable<string> ITemplateObject.Names => T.Members.Keys;

    bool ITemplateObject.TryGet(string name, out object? value)
    {
        value = T.Members.TryGetValue(name, out var member) ? member((T)this) : null;
        return member is not null;
    }
}
