using System.Xml;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>
/// Finds properties that are a slip away from one of ours, which MSBuild accepts in silence. A task cannot list a project's properties,
/// so this looks where most are set: on the command line and in the project file.
/// </summary>
internal static class MisspelledProperties
{
    private const string Prefix = "Ans";

    public static IEnumerable<string> Suspects(IEnumerable<string> names) => names.Where(IsSuspect).Order(StringComparer.Ordinal);

    public static IEnumerable<Diagnostic> Find(BuildRequest request, FileReader reader)
    {
        var file = reader.Read(request.ProjectFile, []);
        var given = Suspects(request.GlobalProperties).Select(name => new Assignment(name, request.ProjectLocation));
        foreach (var (name, place) in given.Concat(AssignmentsIn(file)))
        {
            var isUsersOwn = file?.Text.Contains($"$({name}", StringComparison.OrdinalIgnoreCase) == true;
            if (!isUsersOwn && Meant(name) is { } meant)
            {
                yield return Codes.MisspelledProperty.At(place, $"The build does not read the property '{name}'. Did you mean '{meant}'?");
            }
        }
    }

    private static bool IsSuspect(string name) => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    // MSBuild ignores the case of names.
    private static string? Meant(string name)
    {
        var ours = Properties.All().ToDictionary(setting => setting.Name.ToUpperInvariant(), setting => setting.Name);
        var written = name.ToUpperInvariant();
        return !ours.ContainsKey(written) && Spelling.Nearest(written, ours.Keys) is { } nearest ? ours[nearest] : null;
    }

    private static List<Assignment> AssignmentsIn(SourceText? file)
    {
        var found = new List<Assignment>();
        if (file is null || !file.Text.Contains($"<{Prefix}", StringComparison.OrdinalIgnoreCase))
        {
            return found;
        }

        try
        {
            using var xml = XmlReader.Create(new StringReader(file.Text));
            while (xml.ReadToFollowing("PropertyGroup"))
            {
                using var group = xml.ReadSubtree();
                while (group.Read())
                {
                    if (group is { NodeType: XmlNodeType.Element, Depth: 1 } and IXmlLineInfo at && IsSuspect(group.Name))
                    {
                        var end = at.LinePosition + group.Name.Length;
                        found.Add(new Assignment(group.Name, new Location(file.Path, at.LineNumber, at.LinePosition, at.LineNumber, end)));
                    }
                }
            }
        }
        catch (XmlException)
        {
            // The file was saved after MSBuild read it, as happens during Watch. MSBuild reports the fault at its next start.
        }

        return found;
    }

    private sealed record Assignment(string Name, Location Place);
}
