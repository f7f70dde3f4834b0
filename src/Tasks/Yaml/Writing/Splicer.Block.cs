namespace AnsibleDoc.Yaml.Writing;

// Block style, where entries and items come and go as whole lines.
internal sealed partial class Splicer
{
    private readonly HashSet<int> deletedLines = [];
    private bool hasEndedLastLine;

    private bool TryBlockMapping(YamlMapping old, MappingPlan plan)
    {
        var removed = old.Written.Where(entry => !plan.Kept.Contains(entry)).ToList();
        if (removed.Exists(entry => !source.StartsLine(entry.Key.Start)))
        {
            return false;
        }

        var column = source.IndentOf(old.Written[0].Key.Start);
        var first = old.Written.First(plan.Kept.Contains);
        var gap = source.IsBlank(LeadOf(old.Written[^1], column) - 1) ? "\n" : "";
        var leading = plan.Staying[0].Followers;
        var canLead = !first.IsMerge && source.StartsLine(first.Key.Start);
        removed.ForEach(entry => RemoveLines(entry.Key.Start, entry.ValueEnd, column, precedesAllKept: entry.Key.Start < first.Key.Start));
        if (leading.Count > 0 && canLead)
        {
            InsertAfter(LeadOf(first, column) - 1, Entries(leading, column, gap) + gap);
        }

        foreach (var staying in plan.Staying.Skip(1))
        {
            Visit(SlotOf(staying.Entry!, old), staying.Entry!.Value, staying.Wanted);
            InsertFollowers(staying.Entry, staying.Followers, column, gap);
        }

        InsertFollowers(first, canLead ? [] : leading, column, gap);
        return true;
    }

    private void InsertFollowers(YamlEntry entry, List<YamlEntry> followers, int column, string gap)
    {
        if (followers.Count == 0)
        {
            return;
        }

        // A line break after a block scalar that ends the file would become part of its value.
        if (
            entry.ValueEnd == source.Text.Length
            && entry.Value.Scalars() is [.., { Form: ScalarForm.Literal or ScalarForm.Folded }]
            && source.StartsLine(entry.Key.Start)
        )
        {
            InsertAfter(LeadOf(entry, column) - 1, Entries(followers, column, gap) + gap);
            return;
        }

        InsertAfter(
            document.LastLineOf(entry.ValueEnd, column),
            (column == 0 && followers[0].Comment is not null ? "\n" : gap) + Entries(followers, column, gap)
        );
    }

    private string Entries(List<YamlEntry> entries, int column, string gap) =>
        gap == ""
            ? YamlWriter.Lines(Writable(new YamlMapping(entries)), column, style)
            : string.Join("\n\n", entries.Select(entry => Entries([entry], column, "")));

    private int LeadOf(YamlEntry entry, int column) => document.FirstLineOfLead(source.LineOf(entry.Key.Start), column);

    private void ReplaceInBlock(Slot slot, string anchor, YamlNode old, YamlNode wanted, YamlStyle quoted)
    {
        var used = source.IndentOf(slot.Opener) + anchor.Length;
        var flow =
            old is YamlSequence { IsFlow: true, Items.Count: > 0 } && wanted is YamlSequence ? " " + YamlWriter.Flow(wanted, style) : null;
        var text =
            anchor
            + (
                flow is not null
                && used + flow.Length <= style.Width
                && !flow.Contains('{')
                && !flow.Contains("\\n", StringComparison.Ordinal)
                    ? flow
                : !slot.IsItem ? YamlWriter.AfterKey(wanted, slot.Column, used, quoted)
                : anchor == "" ? YamlWriter.AfterDash(wanted, slot.Column, quoted)
                : YamlWriter.AfterKey(wanted, slot.Column, used, quoted with { DashIndent = quoted.Indent })
            );
        var (firstLine, lineBreak) = (source.LineOf(slot.Opener), text.IndexOf('\n'));
        if (lineBreak < 0 && firstLine == source.LineOf(slot.End))
        {
            Put(slot.Start, slot.End, slot.Start == slot.End ? text : text[1..]);
            return;
        }

        var lastLine = lineBreak < 0 ? source.LineOf(slot.End) : document.LastLineOf(slot.End, slot.Column);
        if (slot.Start == slot.End && lineBreak == 0)
        {
            InsertAfter(lastLine, text[1..]);
            return;
        }

        // The comments of the old value stay, in places where no scalar can swallow them.
        var comments = document.CommentsOn(firstLine, lastLine);
        var (head, body) = lineBreak < 0 ? (text, "") : (text[..lineBreak], text[lineBreak..]);
        if (comments is [var beside, ..] && beside.Line == firstLine && !head.EndsWith('\\'))
        {
            head +=
                $"{new string(' ', Math.Max(beside.Start - 1 - source.Text.AsSpan(0, beside.Start).LastIndexOfAnyExcept(' '), 1))}#{beside.Text}";
            comments.RemoveAt(0);
        }

        var isAbove = lineBreak == anchor.Length;
        var column = isAbove ? body.AsSpan(1).IndexOfAnyExcept(' ') : slot.Column;
        var moved = string.Concat(comments.Select(comment => $"\n{new string(' ', column)}#{comment.Text}"));
        Put(slot.Opener, source.LineEnd(lastLine), isAbove ? head + moved + body : head + body + moved);
        EndLastLine(lastLine);
    }

    // Takes out an entry or an item and the blank line that set it apart. Its comments stay.
    private void RemoveLines(int start, int end, int column, bool precedesAllKept)
    {
        InlineAliasesOf(start, end);
        var (first, last) = (source.LineOf(start), document.LastLineOf(end, column));
        first -= !precedesAllKept && source.IsBlank(first - 1) ? 1 : 0;
        last += precedesAllKept && source.IsBlank(last + 1) ? 1 : 0;
        for (var line = first; line <= last; line++)
        {
            if (deletedLines.Add(line))
            {
                hasEndedLastLine |= line == source.LineCount;
                Put(
                    source.LineStart(line),
                    source.LineStart(line + 1),
                    document.CommentOn(line) is { } comment ? $"{new string(' ', column)}#{comment.Text}\n" : ""
                );
            }
        }
    }

    private void InsertAfter(int line, string lines)
    {
        // Two edits, since the lines may be a whole spec, which joining would copy.
        EndLastLine(line);
        Put(source.LineStart(line + 1), source.LineStart(line + 1), lines);
        Put(source.LineStart(line + 1), source.LineStart(line + 1), "\n");
    }

    private void EndLastLine(int line)
    {
        if (line == source.LineCount && !hasEndedLastLine && source.Line(line) != "")
        {
            hasEndedLastLine = true;
            Put(source.Text.Length, source.Text.Length, "\n");
        }
    }
}
