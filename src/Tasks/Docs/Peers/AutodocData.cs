using System.Numerics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Jinja.Python;

namespace AnsibleDoc.Docs.Peers;

/// <summary>One kind of annotation as ansible-autodoc files it: by key, by role and key, and the keys that repeat.</summary>
internal sealed class AutodocData(string kind)
{
    /// <summary>The role of what stands outside the roles.</summary>
    public const string Playbook = "_ansible_playbook_";

    public bool AllowsMany { get; } = kind is "todo" or "action";

    public PyDict All { get; } = new();

    public PyDict Duplicates { get; } = new();

    public PyDict ByRole { get; } = new();

    public static PyDict ItemOf(NoteSummary note, string role) =>
        new()
        {
            ["key"] = note.Key.Length == 0 ? "_unset_" : note.Key,

            // An example's body is its description there, and its title the value.
            ["value"] = note.Kind == "example" ? note.Description : note.Value,
            ["desc"] = note.Kind == "example" ? note.Value : note.Description,
            ["role"] = role,
            ["file"] = note.File,
            ["line"] = (BigInteger)note.Line,
            ["example"] = note.Example is { } example ? ItemOf(example, role) : "",
        };

    public void Add(NoteSummary note, string role)
    {
        // To that tool, a to-do that is only a few words is a group with no text.
        note = AllowsMany && note is { Key: "", Description: "" } ? note with { Key = note.Value, Value = "" } : note;
        var item = ItemOf(note, role);
        var (key, own) = (item["key"], (PyDict)(ByRole[role] ??= new PyDict()));
        if (AllowsMany)
        {
            ListIn(All, key).Add(item);
            ListIn(own, key).Add(item);
            return;
        }

        if (All[key] is { } first)
        {
            ListIn(Duplicates, key).AddRange(ListIn(Duplicates, key).Count == 0 ? [first, item] : [item]);
        }

        All[key] ??= item;
        own[key] ??= item;
    }

    /// <summary>The items of a role, of <c>play</c> or of <c>all</c>, by key.</summary>
    public PyDict Of(object? role) => role is "all" ? All : (ByRole[role] ?? (role is "play" ? ByRole[Playbook] : null)) as PyDict ?? new();

    public PySequence Flat(object? role) =>
        PySequence.List(Of(role).Pairs.SelectMany(pair => AllowsMany ? Py.Iterate(pair.Value) : [pair.Value]));

    public PyDict ToDict() =>
        new()
        {
            ["all"] = All,
            ["duplicates"] = Duplicates,
            ["role_items"] = ByRole,
        };

    private static List<object?> ListIn(PyDict map, object? key) =>
        (map[key] as PySequence ?? (PySequence)(map[key] = PySequence.List([]))).Items;
}
