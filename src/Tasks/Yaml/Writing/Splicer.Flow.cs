namespace AnsibleDoc.Yaml.Writing;

// Flow style and JSON, where commas have to be kept right.
internal sealed partial class Splicer
{
    private bool TryFlowMapping(Slot slot, YamlMapping old, MappingPlan plan)
    {
        if (old.Written.Any(entry => SlotOf(entry, old).Opener < 0))
        {
            return false;
        }

        // Where new entries go depends on the commas that are left, so they wait for the next pass.
        if (plan.Kept.Count < old.Written.Count)
        {
            RemoveFromFlow(old, plan);
            return true;
        }

        var next = 0;
        foreach (var staying in plan.Staying)
        {
            if (staying.Entry is { } entry)
            {
                Visit(SlotOf(entry, old), entry.Value, staying.Wanted);
                while (next < old.Written.Count && old.Written[next].Key.Start <= entry.Key.Start)
                {
                    next++;
                }
            }

            if (staying.Followers.Count > 0)
            {
                _ = Writable(new YamlMapping(staying.Followers));
                InsertInFlow(slot, old, next, staying.Followers);
            }
        }

        return true;
    }

    // Whole lines are added where the mapping is spread over several, so that none of its own changes.
    private void InsertInFlow(Slot slot, YamlMapping old, int index, List<YamlEntry> entries)
    {
        var following = old.Written.ElementAtOrDefault(index);
        var lineStarter =
            following is not null && source.StartsLine(following.Key.Start)
                ? following
                : old.Written.LastOrDefault(entry => source.StartsLine(entry.Key.Start));
        if (lineStarter is not null)
        {
            InsertLinesInFlow(old, lineStarter, following is null, entries);
            return;
        }

        var inner = Math.Max(slot.Column, IndentOfLine(old.Start)) + style.Indent;
        var texts = entries.ConvertAll(entry => YamlWriter.InFlow(entry, inner, style));
        var offset = following?.Key.Start ?? SlotOf(old.Written[^1], old).End;
        var fits =
            source.Line(source.LineOf(offset)).Length + texts.Sum(text => text.Length + 2) <= style.Width
            && !texts.Exists(text => text.Contains('\n'));
        var separator = fits ? ", " : $",\n{new string(' ', inner)}";
        if (following is null)
        {
            Put(offset, offset, separator + string.Join(separator, texts));
        }
        else
        {
            var start = fits ? offset : source.Text.AsSpan(0, offset).LastIndexOfAnyExcept(' ') + 1;
            Put(start, offset, (fits ? "" : separator[1..]) + string.Join(separator, texts) + separator);
        }
    }

    private void InsertLinesInFlow(YamlMapping old, YamlEntry lineStarter, bool isLast, List<YamlEntry> entries)
    {
        var column = source.IndentOf(lineStarter.Key.Start);
        var indent = source.Text.Substring(lineStarter.Key.Start - column, column);
        var comma = isLast ? CommaAfter(old.Written[^1], old) : -1;
        var lines = string.Join(",\n", entries.Select(entry => indent + YamlWriter.InFlow(entry, column, style)));
        var end = SlotOf(old.Written[^1], old).End;

        // Where both close with a brace on its own line, the old line is there still, at the end of the new entry.
        if (
            isLast
            && source.Line(source.LineOf(end)) == indent + "}"
            && lines.EndsWith($"\n{new string(' ', column)}}}", StringComparison.Ordinal)
            && comma < 0
        )
        {
            Put(end, end, ",\n" + lines);
        }
        else
        {
            InsertAfter(
                comma >= 0 && source.LineOf(comma) < source.LineOf(old.End) ? source.LineOf(comma) : LeadOf(lineStarter, column) - 1,
                lines + ","
            );
        }
    }

    private void RemoveFromFlow(YamlMapping old, MappingPlan plan)
    {
        var passed = old.Start;
        var lastKept = old.Written.Last(plan.Kept.Contains);
        if (
            !plan.Kept.Contains(old.Written[^1])
            && CommaAfter(old.Written[^1], old) < 0
            && CommaAfter(lastKept, old) is >= 0 and var dangling
        )
        {
            Put(dangling, dangling + 1, "");
        }

        foreach (var entry in old.Written.Where(entry => !plan.Kept.Contains(entry)))
        {
            var (start, end) = (entry.Key.Start, Math.Max(SlotOf(entry, old).End, CommaAfter(entry, old) + 1));
            var (firstLine, lastLine) = (source.LineOf(start), source.LineOf(end));
            InlineAliasesOf(start, end);
            if (source.StartsLine(start) && source.Text.AsSpan(end, source.LineEnd(lastLine) - end).TrimStart() is [] or ['#', ..])
            {
                RemoveLines(start, end, source.IndentOf(start), precedesAllKept: false);
                continue;
            }

            // The blanks on one side go with it.
            var comments = CommentsBetween(start, end, IndentOfLine(start) + style.Indent);
            (start, end) =
                start < lastKept.Key.Start || source.StartsLine(start) || firstLine != lastLine
                    ? (start, end + Math.Max(source.Text.AsSpan(end).IndexOfAnyExcept(' '), 0))
                    : (Math.Max(source.Text.AsSpan(0, start).LastIndexOfAnyExcept(' ') + 1, passed), end);
            Put(start, passed = end, comments);
        }
    }

    private void ReplaceInFlow(Slot slot, string anchor, YamlNode wanted, YamlStyle quoted)
    {
        var value = YamlWriter.InFlow(wanted, slot.Column, source.IndentOf(slot.Opener) + anchor.Length + 1, quoted);
        var comments = CommentsBetween(slot.Opener, slot.End, slot.Column + style.Indent);
        Put(slot.Opener, slot.End, $"{anchor}{(comments == "" ? " " : comments)}{value}");
    }

    // The comments in a range, each ending its line.
    private string CommentsBetween(int start, int end, int column) =>
        string.Concat(
            document
                .CommentsOn(source.LineOf(start), source.LineOf(end))
                .Where(comment => comment.Start >= start && comment.Start < end)
                .Select(comment => $" #{comment.Text}\n{new string(' ', column)}")
        );

    private int CommaAfter(YamlEntry entry, YamlMapping owner)
    {
        for (var offset = SlotOf(entry, owner).End; offset < owner.End; offset++)
        {
            if (source.Text[offset] == '#')
            {
                offset = source.LineEnd(source.LineOf(offset));
            }
            else if (!char.IsWhiteSpace(source.Text[offset]))
            {
                return source.Text[offset] == ',' ? offset : -1;
            }
        }

        return -1;
    }
}
