using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>A note as templates see it. <paramref name="Owner"/> is the role or the playbook that holds it.</summary>
internal sealed record NoteModel(NoteSummary Note, string Owner, string Root) : IView<NoteModel>
{
    private static readonly string[] Kinds = ["meta", "var", "tag", "todo", "example", "action"];

    public static MemberTable<NoteModel> Members { get; } =
        new()
        {
            ["kind"] = model => model.Note.Kind,
            ["key"] = model => model.Note.Key.Length == 0 ? null : model.Note.Key,
            ["subtype"] = model => model.Note.Subtype,
            ["value"] = model => model.Note.Value,
            ["description"] = model => RichText.Of(model.Note.Description),
            ["text"] = model => model.Words,
            ["role"] = model => model.Owner,
            ["file"] = model => model.Note.File,
            ["line"] = model => model.Note.Line,
            ["source"] = model => model.Source,
            ["is_duplicate"] = model => model.Note.IsDuplicate,
        };

    private RichText? Words =>
        RichText.Of(
            Note is { Value.Length: > 0, Description.Length: > 0 } ? $"{Note.Value}: {Note.Description}" : Note.Value + Note.Description
        );

    private SourcePlace? Source => Note.File.Length == 0 ? null : new SourcePlace(Root, Paths.Absolute(Root, Note.File), Note.Line);

    /// <summary>The <c>annotations</c> of a template: all of them, by kind, by role, and those that repeat.</summary>
    public static TemplateMap Index(IReadOnlyList<NoteModel> notes)
    {
        var (byKind, byRole) = (new TemplateMap { IsOpen = true }, new TemplateMap { IsOpen = true });
        foreach (var kind in Kinds)
        {
            byKind[kind] = notes.Where(model => model.Note.Kind == kind).ToList();
        }

        foreach (var owned in notes.GroupBy(model => model.Owner))
        {
            byRole[owned.Key] = owned.ToList();
        }

        return new TemplateMap
        {
            ["all"] = notes,
            ["by_kind"] = byKind,
            ["by_role"] = byRole,
            ["duplicates"] = notes.Where(model => model.Note.IsDuplicate),
        };
    }
}
