using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Editing;

/// <summary>The file that holds a spec, with the changes that are planned for it.</summary>
internal sealed class SpecFile
{
    private static readonly string[] Fields =
    [
        SpecKeys.ShortDescription,
        SpecKeys.Description,
        "author",
        SpecKeys.Type,
        SpecKeys.Elements,
        SpecKeys.Required,
        SpecKeys.Default,
        SpecKeys.Choices,
        SpecKeys.NoLog,
        SpecKeys.VersionAdded,
        SpecKeys.Options,
    ];

    private static readonly Comparison<string>[] ByName =
    [
        string.CompareOrdinal,
        (left, right) =>
            string.CompareOrdinal(left.ToLowerInvariant(), right.ToLowerInvariant()) is not 0 and var order
                ? order
                : string.CompareOrdinal(left, right),
    ];

    private static readonly Comparison<string>[] MainFirst =
    [
        (left, right) => string.CompareOrdinal(left == "main" ? "" : left, right == "main" ? "" : right),
        .. ByName,
    ];

    private static readonly Comparison<string>[] ByField =
    [
        (left, right) => Rank(left) != Rank(right) ? Rank(left) - Rank(right) : string.CompareOrdinal(left, right),
    ];

    private readonly MappingDraft root;

    private SpecFile(YamlDocument document)
    {
        (Document, Written) = (document, new ArgumentSpec(document));
        (root, IsJson) = (new MappingDraft(document.Root), YamlStyle.Of(document).IsJson);
    }

    /// <summary>The text as it stands; for a new file, an empty document.</summary>
    public YamlDocument Document { get; }

    /// <summary>JSON has no tags, so it cannot hold Jinja as mere text.</summary>
    public bool IsJson { get; }

    /// <summary>The spec as it stands.</summary>
    public ArgumentSpec Written { get; }

    /// <summary>The entry points as they are planned.</summary>
    public MappingDraft Planned => root.Child(SpecKeys.Root, MainFirst);

    /// <summary>A role's spec, or the one that it would get. Null if it is unreadable or malformed, which loading and the rules report.</summary>
    public static SpecFile? Open(Role role, ICollection<Diagnostic> diagnostics)
    {
        const string WithoutExtension = "meta/argument_specs";
        if (role.SpecDocument is { } document)
        {
            return Of(document);
        }

        if (role.Files.Contains(WithoutExtension))
        {
            diagnostics.Add(
                Codes.CannotEdit.At(
                    Location.OfFile(role.PathOf(WithoutExtension)),
                    "Ansible ignores this file now, and would read it in place of a new argument_specs.yml. Give it the extension .yml, or remove it."
                )
            );
            return null;
        }

        // A new file would hide a spec in a meta/main.yml that cannot be read.
        var mayHide =
            role.Files.Spec is not null || (role.Files.Find("meta") is not null && role.Meta is not { IsBroken: false, IsVault: false });
        return mayHide ? null : New(role.PathOf(WithoutExtension + ".yml"));
    }

    public static SpecFile New(string path) =>
        new(new YamlDocument(new SourceText(path, path.EndsWith(".json", StringComparison.Ordinal) ? "" : "---\n...\n"), null, []));

    /// <summary>Null unless the document is empty or has the shape of a spec.</summary>
    public static SpecFile? Of(YamlDocument document) =>
        document is { IsBroken: false, IsVault: false }
        && (document.Root is null or YamlMapping { Entries.Count: 0 } || document.Root[SpecKeys.Root] is YamlMapping or { IsNull: true })
            ? new SpecFile(document)
            : null;

    /// <summary>The planned body of an option, or of a sub-option, below an entry point or an option. It is made if it is absent.</summary>
    public static MappingDraft Option(MappingDraft parent, string name) => Options(parent).Child(name, ByField);

    public static MappingDraft Options(MappingDraft parent) => parent.Child(SpecKeys.Options, ByName);

    public MappingDraft EntryPoint(string name) => Planned.Child(name, ByField);

    /// <summary>The document with the planned changes; null if they cannot be spliced, which is reported.</summary>
    public YamlDocument? Splice(bool flushLists, ICollection<Diagnostic> diagnostics) =>
        SafeEdit.Apply(Document, root.ToNode(), YamlStyle.Of(Document, flushLists), diagnostics);

    private static int Rank(string field) => Array.IndexOf(Fields, field) is >= 0 and var rank ? rank : Fields.Length;
}
