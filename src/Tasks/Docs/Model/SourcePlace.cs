using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>A line of a source file. Templates see only its path from the project's root.</summary>
internal sealed record SourcePlace(string Root, string Path, int Line) : ITemplateObject
{
    public string File => Paths.Relative(Root, Path);

    public IEnumerable<string> Names => ["file", "line"];

    public static SourcePlace? Of(string root, Location? location) =>
        location is { Path.Length: > 0 } ? new SourcePlace(root, location.Path, location.Line) : null;

    public bool TryGet(string name, out object? value) =>
        (
            value = name switch
            {
                "file" => File,
                "line" => Line,
                _ => null,
            }
        )
            is not null;
}
