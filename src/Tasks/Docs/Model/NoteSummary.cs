using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>An annotation, or a tag that only tasks carry, as plain data. <paramref name="File"/> is relative to the project's root.</summary>
internal sealed record NoteSummary(
    string Kind,
    string Key,
    string Subtype,
    string Value,
    string Description,
    string File,
    int Line,
    bool IsDuplicate
)
{
    private static readonly string[] Kinds = ["meta", "var", "tag", "todo", "example", "action"];

    public static IReadOnlyList<NoteSummary> From(AnnotationSet annotations, string root, Secrets? secrets = null)
    {
        var duplicates = annotations.Duplicates.Select(annotation => annotation.Location).ToHashSet();
        var annotatedTags = annotations.OfKind("tag").Select(annotation => annotation.Key).ToHashSet();
        return
        [
            .. annotations.All.Select(note => new NoteSummary(
                note.Kind,
                note.Key,
                note.Subtype,
                note is { Kind: "var", Subtype: "value" } && secrets?.Guards(note.Key) == true ? Secrets.Hidden.Text : note.Value,
                note.Description,
                Paths.Relative(root, note.Location.Path),
                note.Location.Line,
                duplicates.Contains(note.Location)
            )),
            .. annotations
                .Tags.Where(tag => !annotatedTags.Contains(tag.Name))
                .Select(tag => new NoteSummary(
                    "tag",
                    tag.Name,
                    "value",
                    "",
                    tag.Description,
                    Paths.Relative(root, tag.Location.Path),
                    tag.Location.Line,
                    IsDuplicate: false
                )),
        ];
    }

    /// <summary>The <c>annotations</c> of a template: all of them, by kind, by role, and those that repeat.</summary>
    public static TemplateMap Index(IReadOnlyList<TemplateMap> notes)
    {
        var (byKind, byRole) = (new TemplateMap { IsOpen = true }, new TemplateMap { IsOpen = true });
        foreach (var kind in Kinds)
        {
            byKind[kind] = notes.Where(note => kind.Equals(note["kind"])).ToList();
        }

        foreach (var owned in notes.GroupBy(note => (string)note["role"]!))
        {
            byRole[owned.Key] = owned.ToList();
        }

        return new TemplateMap
        {
            ["all"] = notes,
            ["by_kind"] = byKind,
            ["by_role"] = byRole,
            ["duplicates"] = notes.Where(note => note["is_duplicate"] is true),
        };
    }

    public static NoteSummary Read(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadInt32(),
            reader.ReadBoolean()
        );

    public void Write(BinaryWriter writer)
    {
        Array.ForEach([Kind, Key, Subtype, Value, Description, File], writer.Write);
        writer.Write(Line);
        writer.Write(IsDuplicate);
    }

    /// <summary><paramref name="owner"/> is the role or the playbook that holds it.</summary>
    public TemplateMap ToMap(string owner, string root) =>
        new()
        {
            ["kind"] = Kind,
            ["key"] = Key.Length == 0 ? null : Key,
            ["subtype"] = Subtype,
            ["value"] = Value,
            ["description"] = RichText.Of(Description),
            ["text"] = RichText.Of(Value.Length > 0 && Description.Length > 0 ? $"{Value}: {Description}" : Value + Description),
            ["role"] = owner,
            ["file"] = File,
            ["line"] = Line,
            ["source"] = File.Length == 0 ? null : new SourcePlace(root, Paths.Absolute(root, File), Line),
            ["is_duplicate"] = IsDuplicate,
        };
}
