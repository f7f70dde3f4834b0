using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Specs.Secrecy;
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
    /// <summary>The example that follows it in ansible-autodoc's form.</summary>
    public NoteSummary? Example { get; init; }

    public static IReadOnlyList<NoteSummary> From(AnnotationSet annotations, string root, Secrets? secrets = null)
    {
        var duplicates = annotations.Duplicates.Select(annotation => annotation.Location).ToHashSet();
        var annotatedTags = annotations.OfKind("tag").Select(annotation => annotation.Key).ToHashSet();
        return
        [
            .. annotations.All.Select(Of),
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

        NoteSummary Of(Annotation note) =>
            new(
                note.Kind,
                note.Key,
                note.Subtype,
                note is { Kind: "var", Subtype: "value" }
                && secrets is not null
                && (secrets.Guards(note.Key) || (note.Data is { } data && secrets.Hides(note.Key, data)))
                    ? Secrets.Hidden.Text
                    : note.Value,
                note.Description,
                Paths.Relative(root, note.Location.Path),
                note.Location.Line,
                duplicates.Contains(note.Location)
            )
            {
                Example = note.Example is { } example ? Of(example) : null,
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
        )
        {
            Example = reader.ReadBoolean() ? Read(reader) : null,
        };

    public void Write(BinaryWriter writer)
    {
        Array.ForEach([Kind, Key, Subtype, Value, Description, File], writer.Write);
        writer.Write(Line);
        writer.Write(IsDuplicate);
        writer.Write(Example is not null);
        Example?.Write(writer);
    }
}
