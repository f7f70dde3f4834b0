using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>A line of a source file. Templates see only its path from the project's root.</summary>
internal sealed record SourcePlace(string Root, string Path, int Line) : IView<SourcePlace>
{
    public string File => Paths.Relative(Root, Path);

    public static MemberTable<SourcePlace> Members { get; } = new() { ["file"] = place => place.File, ["line"] = place => place.Line };

    public static SourcePlace? Of(string root, Location? location) =>
        location is { Path.Length: > 0 } ? new SourcePlace(root, location.Path, location.Line) : null;

    /// <summary>The first of the places that lies in a role's own files.</summary>
    public static SourcePlace? FirstIn(Role role, IEnumerable<Location> places) =>
        Of(
            role.Project.Root,
            places.FirstOrDefault(place =>
                place.Path.StartsWith(role.Directory + System.IO.Path.DirectorySeparatorChar, StringComparison.Ordinal)
            )
        );
}
