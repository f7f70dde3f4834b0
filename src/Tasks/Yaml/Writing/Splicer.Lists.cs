namespace AnsibleDoc.Yaml.Writing;

// Lists, where a comment stays with its item: it moves with it, and an item that goes is commented out beside it.
internal sealed partial class Splicer
{
    private bool TryBlockSequence(YamlSequence old, YamlSequence wanted)
    {
        if (ItemSlots(old) is not { } slots)
        {
            return false;
        }

        var hasComment = slots.ConvertAll(slot => document.CommentsOn(FirstLineOf(slot), LastLineOf(slot)).Count > 0);
        var origins = ItemOrigins.Of(old.Items, wanted.Items, hasComment);
        var kept = origins.Where(origin => origin != ItemOrigins.New).ToList();
        if (!kept.SequenceEqual(kept.Order()))
        {
            Reorder(slots, kept);
            return true;
        }

        var (line, added) = (FirstLineOf(slots[0]) - 1, new List<YamlNode>());
        for (var index = 0; index < origins.Length; index++)
        {
            if (origins[index] == ItemOrigins.New)
            {
                added.Add(wanted.Items[index]);
                continue;
            }

            InsertItems(line, added, slots[0].Column);
            Visit(slots[origins[index]], old.Items[origins[index]], wanted.Items[index]);
            (line, added) = (LastLineOf(slots[origins[index]]), []);
        }

        InsertItems(line, added, slots[0].Column);
        foreach (var index in Enumerable.Range(0, slots.Count).Except(kept))
        {
            RemoveItem(slots[index], hasComment[index], precedesAllKept: kept.Count == 0 || index < kept[0]);
        }

        return true;
    }

    private int FirstLineOf(Slot item) => document.FirstLineOfLead(source.LineOf(item.Opener), item.Column);

    private int LastLineOf(Slot item) => document.LastLineOf(item.End, item.Column);

    private void InsertItems(int line, List<YamlNode> items, int column)
    {
        if (items.Count > 0)
        {
            InsertAfter(line, YamlWriter.Lines(Writable(new YamlSequence(items)), column, style));
        }
    }

    // The items that stay change places, with their comments. The next pass makes the other changes.
    private void Reorder(List<Slot> slots, List<int> order)
    {
        foreach (
            var (place, item) in order
                .Order()
                .Zip(order, (place, item) => (slots[place], slots[item]))
                .Where(move => move.Item1 != move.Item2)
        )
        {
            var lines = Enumerable.Range(FirstLineOf(item), LastLineOf(item) - FirstLineOf(item) + 1).Select(source.Line);
            InlineAliasesOf(item.Start, item.End);
            Put(source.LineStart(FirstLineOf(place)), source.LineEnd(LastLineOf(place)), string.Join('\n', lines));
        }
    }

    private void RemoveItem(Slot item, bool hasComment, bool precedesAllKept)
    {
        if (!hasComment)
        {
            RemoveLines(item.Opener - 1, item.End, item.Column, precedesAllKept);
            return;
        }

        // Left alone, the comment would seem to be about the next item.
        InlineAliasesOf(item.Opener - 1, item.End);
        for (var line = source.LineOf(item.Opener); line <= LastLineOf(item); line++)
        {
            if (source.Line(line).AsSpan().IndexOfAnyExcept(' ') is >= 0 and var indent)
            {
                var start = source.LineStart(line) + Math.Min(indent, item.Column);
                Put(start, start, "# ");
            }
        }
    }

    /// <summary>Puts a list in brackets that has comments between its items into block style, for the next pass to edit.</summary>
    private bool TryUnfold(Slot slot, YamlSequence old)
    {
        var (first, last) = (source.LineOf(old.Start), source.LineOf(old.End));
        if (
            slot.InFlow
            || slot.IsItem
            || slot.Opener < 0
            || old.Anchor is not null
            || first != source.LineOf(slot.Opener)
            || document.CommentsOn(first, last - 1).Count == 0
        )
        {
            return false;
        }

        var itemsByLine = old.Items.ToLookup(item => source.LineOf(item.End));
        if (old.Items.Any(item => item is not YamlScalar { Anchor: null } || source.LineOf(item.Start) != source.LineOf(item.End)))
        {
            return false;
        }

        var margin = "\n" + new string(' ', slot.Column + style.DashIndent);
        var text = Enumerable
            .Range(first, last - first + 1)
            .Select(line =>
                string.Concat(itemsByLine[line].Select(item => $"{margin}- {source.Text[item.Start..item.End]}"))
                + (
                    document.CommentOn(line) is not { } comment
                        ? ""
                        : $"{(itemsByLine.Contains(line) || line == first ? "  " : margin)}#{comment.Text}"
                )
            );
        Put(slot.Opener, source.LineEnd(last), string.Concat(text));
        return true;
    }

    // Null unless every item follows a dash that starts its line.
    private List<Slot>? ItemSlots(YamlSequence sequence)
    {
        var slots = new List<Slot>();
        var passed = sequence.Start;
        foreach (var item in sequence.Items)
        {
            var alias = item.Start < passed ? document.Aliases.FirstOrDefault(alias => alias.Start >= passed) : null;
            var (start, end) = alias is null ? (item.Start, item.End) : (alias.Start, alias.End);
            var dash = source.Text.AsSpan(0, start).LastIndexOfAnyExcept(" \t\r\n");
            if (dash < 0 || source.Text[dash] != '-' || !source.StartsLine(dash))
            {
                return null;
            }

            slots.Add(new Slot(start, end, dash + 1, source.IndentOf(dash)) { IsAlias = alias is not null, IsItem = true });
            passed = end;
        }

        return slots;
    }
}
