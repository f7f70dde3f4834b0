using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;

namespace AnsibleDoc.Docs.Collection;

/// <summary>What the collection's pages need of a role, as plain data that the cache can keep.</summary>
/// <param name="Name">The role's name in the project.</param>
/// <param name="Description">One sentence, without markup.</param>
/// <param name="Pages">Its pages by format, relative to the project's root.</param>
/// <param name="Calls">The project's other roles that it depends on or includes.</param>
/// <param name="Variables">Its inputs, sub-options and outputs, each once.</param>
/// <param name="Notes">Its annotations, tags and to-dos.</param>
internal sealed record RoleSummary(
    string Name,
    string Description,
    IReadOnlyDictionary<DocFormat, string> Pages,
    IReadOnlyList<string> Calls,
    IReadOnlyList<VariableSummary> Variables,
    IReadOnlyList<NoteSummary> Notes
)
{
    /// <summary>The inputs that lack an author's words.</summary>
    public IEnumerable<string> Undocumented =>
        Variables.Where(variable => variable.IsInput && !variable.IsDocumented).Select(variable => variable.Path);

    public static RoleSummary Read(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadString(),
            ReadPages(reader),
            reader.ReadTexts(),
            reader.ReadList(VariableSummary.Read),
            reader.ReadList(NoteSummary.Read)
        );

    public static IReadOnlyDictionary<DocFormat, string> ReadPages(BinaryReader reader) =>
        reader.ReadList(source => source.ReadTexts()).ToDictionary(pair => DocFormats.Named(pair[0]), pair => pair[1]);

    public static void WritePages(BinaryWriter writer, IReadOnlyDictionary<DocFormat, string> pages) =>
        writer.WriteList(
            [.. pages.Keys.Where(format => format != DocFormat.Other)],
            format => writer.WriteTexts([format.Extension(), pages[format]])
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(Description);
        WritePages(writer, Pages);
        writer.WriteTexts(Calls);
        writer.WriteList(Variables, variable => variable.Write(writer));
        writer.WriteList(Notes, note => note.Write(writer));
    }
}

/// <summary>The same for a playbook. <paramref name="Path"/> is relative to the project's root.</summary>
internal sealed record PlaybookSummary(
    string Name,
    string Path,
    string Description,
    IReadOnlyDictionary<DocFormat, string> Pages,
    IReadOnlyList<string> Calls,
    IReadOnlyList<NoteSummary> Notes
)
{
    public static PlaybookSummary Read(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadString(),
            RoleSummary.ReadPages(reader),
            reader.ReadTexts(),
            reader.ReadList(NoteSummary.Read)
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(Path);
        writer.Write(Description);
        RoleSummary.WritePages(writer, Pages);
        writer.WriteTexts(Calls);
        writer.WriteList(Notes, note => note.Write(writer));
    }
}

/// <summary>A variable as the search and the report see it. <paramref name="Summary"/> has no markup.</summary>
internal sealed record VariableSummary(string Path, string Anchor, string Type, string Summary, bool IsInput, bool IsDocumented)
{
    public static VariableSummary Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadBoolean(), reader.ReadBoolean());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Path);
        writer.Write(Anchor);
        writer.Write(Type);
        writer.Write(Summary);
        writer.Write(IsInput);
        writer.Write(IsDocumented);
    }
}
