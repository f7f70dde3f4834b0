using AnsibleDoc.Text;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Takes a file with git's conflict markers apart into the two files that were merged.</summary>
internal static class ConflictSides
{
    private const int ShortestMarker = 7;

    /// <summary>The numbers of each side's lines; one side if there is no marker. The common ancestor's lines are in neither.</summary>
    public static IReadOnlyList<List<int>> Of(SourceText source)
    {
        var (ours, theirs) = (new List<int>(), new List<int>());
        var (section, markerLength, hasMarker) = ('>', 0, false);
        for (var line = 1; line <= source.LineCount; line++)
        {
            var text = source.LineSpan(line);
            if (MarkerLength(text) is >= ShortestMarker and var length)
            {
                // The ancestor of a criss-cross merge may hold a conflict of its own, whose markers are longer.
                if (section == '>' || length == markerLength)
                {
                    (section, markerLength) = (text[0], length);
                }

                hasMarker = true;
                continue;
            }

            if (section is '>' or '<')
            {
                ours.Add(line);
            }

            if (section is '>' or '=')
            {
                theirs.Add(line);
            }
        }

        return hasMarker ? [ours, theirs] : [ours];
    }

    private static int MarkerLength(ReadOnlySpan<char> line) =>
        line is ['<' or '|' or '=' or '>', ..] ? line.Length - line.TrimStart(line[0]).Length : 0;
}
