using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>
/// One pass of splices that brings a document closer to a wanted value. An anchored value is edited where it is written;
/// the aliases that should not have followed differ in the next pass, which gives them their own value.
/// </summary>
internal sealed partial class Splicer(YamlDocument document, YamlMapping goal, YamlStyle style)
{
    private readonly SourceText source = document.Source;
    private readonly string newLine = document.Source.NewLine;
    private readonly bool indentsWithTabs = style.IsJson && document.Source.Text.Contains("\n\t", StringComparison.Ordinal);
    private readonly SharedPlaces shared = new(document, goal);
    private readonly List<TextEdit> edits = [];
    private readonly Dictionary<int, TextEdit> inlinedAliases = [];
    private readonly HashSet<YamlNode> changing = [];
    private bool isStuck;

    /// <summary>The text after one pass; null if no splice will do.</summary>
    public static string? Splice(YamlDocument document, YamlMapping goal, YamlStyle style) => new Splicer(document, goal, style).Run();

    private string? Run()
    {
        if (document.Root is not YamlMapping { Written.Count: > 0 } root)
        {
            FillEmptyDocument();
        }
        else if (!TryMapping(new Slot(root.Start, root.End, -1, 0), root, goal))
        {
            return null;
        }

        // An anchor can go only once no alias names it.
        var chosen = (inlinedAliases.Count > 0 ? [.. inlinedAliases.Values] : edits)
            .OrderBy(edit => edit.Start)
            .ThenBy(edit => edit.End)
            .ToList();
        var overlap = chosen.Skip(1).Where((edit, index) => edit.Start < chosen[index].End).Any();
        return isStuck || overlap || chosen.Count == 0 ? null : TextEdit.Apply(source.Text, chosen);
    }

    private void FillEmptyDocument()
    {
        if (style.IsJson)
        {
            Put(0, source.Text.Length, YamlWriter.InFlow(Writable(goal), 0, 0, style) + "\n");
            return;
        }

        var last = source.LineCount - (source.Line(source.LineCount) == "" ? 1 : 0);
        for (var line = 1; line <= last; line++)
        {
            var text = source.Text[source.LineStart(line)..(document.CommentOn(line)?.Start ?? source.LineEnd(line))];
            if (text.StartsWith("...", StringComparison.Ordinal))
            {
                last = line - 1;
            }
            else if (text.Trim() is not ("" or "---" or ['%', ..]))
            {
                // What spells the empty value, such as ~ or {}, makes way.
                var kept = string.Join(' ', text.StartsWith("---", StringComparison.Ordinal) ? "---" : "", source.Line(line)[text.Length..])
                    .Trim();
                Put(source.LineStart(line), kept == "" ? source.LineStart(line + 1) : source.LineEnd(line), kept);
            }
        }

        InsertAfter(last, (document.CommentOn(last) is null ? "" : "\n") + YamlWriter.Lines(Writable(goal), 0, style));
    }

    private void Visit(Slot slot, YamlNode old, YamlNode wanted)
    {
        if (YamlEditor.AreSame(old, wanted))
        {
            return;
        }

        if (slot.IsAlias)
        {
            Unalias(slot, old, wanted);
            return;
        }

        changing.Add(old);
        var isDone = (old, wanted) switch
        {
            (YamlMapping { Written.Count: > 0 } before, YamlMapping { Entries.Count: > 0 } after) => TryMapping(slot, before, after),
            (YamlSequence { IsFlow: false } before, YamlSequence { Items.Count: > 0 } after) => TryBlockSequence(before, after),
            (YamlSequence { Items.Count: > 0 } before, YamlSequence { Items.Count: > 0 }) => TryUnfold(slot, before),
            _ => false,
        };
        if (!isDone)
        {
            Replace(slot, old, wanted);
        }
    }

    private void Unalias(Slot slot, YamlNode old, YamlNode wanted)
    {
        if (changing.Contains(old))
        {
            return;
        }

        // Merging keeps the link to the anchor; the next pass adds the keys that differ.
        if (
            old is YamlMapping before
            && wanted is YamlMapping after
            && before.Entries.All(entry => after.Find(entry.Key) is not null)
            && before.Entries.Any(entry => YamlEditor.AreSame(entry.Value, after.Find(entry.Key)!.Value))
        )
        {
            Merge(slot, slot.InFlow, slot.Column + style.Indent);
        }
        else
        {
            Replace(slot, old, wanted);
        }
    }

    // Puts a value under the merge key of a new mapping that takes its place.
    private void Merge(Slot slot, bool inBraces, int column)
    {
        if (inBraces)
        {
            Put(slot.Start, slot.Start, "{<<: ");
            Put(slot.End, slot.End, "}");
        }
        else if (slot.IsItem || source.StartsLine(slot.Start))
        {
            Put(slot.Start, slot.Start, "<<: ");
        }
        else
        {
            Put(slot.Opener, slot.Start, $"\n{new string(' ', column)}<<: ");
        }
    }

    private bool TryMapping(Slot slot, YamlMapping old, YamlMapping wanted)
    {
        if (WaitsForMerged(old, wanted))
        {
            return true;
        }

        if (
            old.Anchor is not null
            && slot.Opener >= 0
            && wanted.Entries.Any(entry =>
                old.Find(entry.Key) is null && shared.Of(old).Any(place => place is YamlMapping other && other.Find(entry.Key) is null)
            )
        )
        {
            Unshare(slot, old);
            return true;
        }

        var own = new HashSet<YamlEntry>(old.Written, ReferenceEqualityComparer.Instance);
        var dropsMerges = old.Entries.Any(entry => !own.Contains(entry) && wanted.Find(entry.Key) is null);
        var plan = new MappingPlan(old.Written.Where(entry => entry.IsMerge ? !dropsMerges : wanted.Find(entry.Key) is not null));
        foreach (var entry in wanted.Entries)
        {
            if (old.Find(entry.Key) is { } before && own.Contains(before))
            {
                plan.Staying.Add(new StayingEntry(before, entry.Value, []));
            }
            else if (dropsMerges || old.Find(entry.Key) is not { } merged || !YamlEditor.AreSame(merged.Value, entry.Value))
            {
                plan.Staying[^1].Followers.Add(entry);
            }
        }

        return plan.Kept.Count > 0 && (old.IsFlow ? TryFlowMapping(slot, old, plan) : TryBlockMapping(old, plan));
    }

    // What a mapping inherits is settled first, where it is written.
    private bool WaitsForMerged(YamlMapping old, YamlMapping wanted)
    {
        if (old.Written.FirstOrDefault(entry => entry.IsMerge) is { IsAlias: false, Value: YamlMapping merged } merge)
        {
            var entries = merged
                .Entries.Select(entry => ReferenceEquals(old.Find(entry.Key), entry) ? wanted.Find(entry.Key) : entry)
                .OfType<YamlEntry>();
            Visit(SlotOf(merge, old), merged, new YamlMapping([.. entries]));
        }

        return SharedPlaces.MergedBy(old).Any(changing.Contains);
    }

    // The anchor moves down a level with the keys that it has, so that new keys are this mapping's alone.
    private void Unshare(Slot slot, YamlMapping old)
    {
        var column = source.IndentOf(old.Written[0].Key.Start);
        Merge(slot, old.IsFlow, column);
        for (var line = source.LineOf(old.Start) + 1; !old.IsFlow && line <= source.LineOf(old.End); line++)
        {
            if (source.Line(line) != "")
            {
                Put(source.LineStart(line), source.LineStart(line), new string(' ', style.Indent));
            }
        }
    }

    private Slot SlotOf(YamlEntry entry, YamlMapping owner)
    {
        var colon = entry.Key.End + Math.Max(source.Text.AsSpan(entry.Key.End).IndexOfAnyExcept(" \t\r\n"), 0);
        var opener = colon < source.Text.Length && source.Text[colon] == ':' ? colon + 1 : -1;
        var (start, end) = entry.ValueStart == entry.ValueEnd ? (opener, opener) : (entry.ValueStart, entry.ValueEnd);
        var column = owner.IsFlow ? IndentOfLine(entry.Key.Start) : source.IndentOf(entry.Key.Start);
        return new Slot(start, end, opener, column) { IsAlias = entry.IsAlias, InFlow = owner.IsFlow };
    }

    private int IndentOfLine(int offset) => source.Line(source.LineOf(offset)).AsSpan().IndexOfAnyExcept(" \t");

    private void Replace(Slot slot, YamlNode old, YamlNode wanted)
    {
        if (slot.Opener < 0)
        {
            isStuck = true;
            return;
        }

        var anchor = slot.IsAlias || old.Anchor is null ? "" : $" &{old.Anchor}";
        var quoted = old is YamlScalar { Form: ScalarForm.SingleQuoted or ScalarForm.DoubleQuoted } scalar
            ? style with
            {
                Quotes = scalar.Form,
            }
            : style;

        // The value keeps its own anchor, unless a merge key may name it and could not merge what it becomes.
        InlineAliasesOf(slot.Start, slot.End, spared: old is YamlMapping && wanted is not YamlMapping ? null : old);
        if (slot.InFlow)
        {
            ReplaceInFlow(slot, anchor, Writable(wanted), quoted);
        }
        else
        {
            ReplaceInBlock(slot, anchor, old, Writable(wanted), quoted);
        }
    }

    // Writes out each alias of an anchor that goes with a range.
    private void InlineAliasesOf(int start, int end, YamlNode? spared = null)
    {
        foreach (
            var alias in document.Aliases.Where(alias =>
                alias.Start >= end && alias.Target.Start >= start && alias.Target.Start < end && alias.Target != spared
            )
        )
        {
            inlinedAliases[alias.Start] = new TextEdit(
                alias.Start,
                alias.End,
                YamlWriter.InFlow(Writable(alias.Target), 0, 0, style with { Width = int.MaxValue })
            );
        }
    }

    // A vault's text is not kept, so it can stay where it is but never be copied.
    private YamlNode Writable(YamlNode value)
    {
        isStuck |= value.HasScalar(scalar => scalar.Kind == ScalarKind.Vault);
        return value;
    }

    private void Put(int start, int end, string text)
    {
        static string WithTabs(string line, int index) => index == 0 ? line : line.TrimStart(' ').PadLeft(line.Length, '\t');
        text = indentsWithTabs ? string.Join('\n', text.Split('\n').Select(WithTabs)) : text;
        edits.Add(new TextEdit(start, end, newLine == "\n" ? text : text.Replace("\n", newLine, StringComparison.Ordinal)));
    }

    /// <summary>Where a value is written. <paramref name="Opener"/> is just past its colon or dash, or -1; <paramref name="Column"/> is its key's or dash's.</summary>
    private sealed record Slot(int Start, int End, int Opener, int Column)
    {
        public bool IsAlias { get; init; }

        public bool InFlow { get; init; }

        public bool IsItem { get; init; }
    }

    /// <summary>An entry that stays, what it is to hold, and the new entries that come after it. The first has only those.</summary>
    private sealed record StayingEntry(YamlEntry? Entry, YamlNode Wanted, List<YamlEntry> Followers);

    private sealed class MappingPlan(IEnumerable<YamlEntry> kept)
    {
        public HashSet<YamlEntry> Kept { get; } = new(kept, ReferenceEqualityComparer.Instance);

        public List<StayingEntry> Staying { get; } = [new StayingEntry(null, YamlScalar.Null, [])];
    }
}
