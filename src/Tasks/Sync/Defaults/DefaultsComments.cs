using System.Globalization;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>Keeps hand-written descriptions as comments above defaults. The lock tells the build's lines from the user's own.</summary>
internal sealed class DefaultsComments(SyncContext context)
{
    private const string Field = "lines";

    private readonly bool addsComments = context.Role.Settings.Get(Properties.DefaultsComments);

    /// <summary>A description as the text of a comment.</summary>
    public static string TextOf(YamlNode description) =>
        AarDoc.WithoutTags(string.Join('\n', description.AsList.Select(part => part.AsText?.Trim())));

    /// <summary>Notes that the build writes a comment above a new variable.</summary>
    public static void Record(LockItem item, IReadOnlyList<string> lines) => item[Field] = Stamp(item, lines);

    /// <summary>The lines above a variable that a stamp of the lock stands for; null if they were edited or deleted.</summary>
    public static List<YamlComment>? Find(VariableDefinition definition, LockItem item, string stamp)
    {
        var above = Above(definition);
        var count = int.TryParse(stamp.Split('-')[0], CultureInfo.InvariantCulture, out var number) ? number : 0;
        return Enumerable
            .Range(0, count > 0 ? Math.Max(above.Count - count + 1, 0) : 0)
            .Select(start => above.GetRange(start, count))
            .LastOrDefault(run => Stamp(item, run.ConvertAll(Line)) == stamp);
    }

    /// <summary>A defaults file's text with its comments up to date, for the variables that count in it.</summary>
    public SourceText Update(YamlDocument document, Func<string, bool> isDefinedHere, ICollection<Diagnostic> diagnostics)
    {
        if (!context.WritesDefaults || document.Root is not YamlMapping { IsFlow: false } root)
        {
            return document.Source;
        }

        var (edits, isFromAarDoc, newLine) = (new List<TextEdit>(), AarDoc.Generated(document), document.Source.NewLine);
        var descriptions = context
            .Options.Where(option => option.Description is not null)
            .ToLookup(option => AarDoc.VariableName(option.Name, option.Body));
        foreach (
            var entry in root.Written.Where(entry =>
                descriptions.Contains(entry.Name) && ReferenceEquals(root.Find(entry.Name), entry) && isDefinedHere(entry.Name)
            )
        )
        {
            var options = descriptions[entry.Name];
            var described = context.Role.Settings.Get(Properties.DefaultsWinner) == "Last" ? options.Last() : options.First();
            if (Edit(new VariableDefinition(entry, document), TextOf(described.Description!), isFromAarDoc) is { } edit)
            {
                edits.Add(edit with { Text = edit.Text.ReplaceLineEndings(newLine) });
            }
        }

        if (edits.Count == 0)
        {
            return document.Source;
        }

        var edited = YamlReader.Read(document.Source.WithText(TextEdit.Apply(document.Source.Text, edits)));
        return (
            (edited.Root is not null && YamlEditor.AreSame(edited.Root, root) ? edited : SafeEdit.Refuse(document, diagnostics)) ?? document
        ).Source;
    }

    private static string Stamp(LockItem item, IReadOnlyList<string> lines) =>
        string.Create(CultureInfo.InvariantCulture, $"{lines.Count}-{item.Fingerprint(string.Join('\n', lines))}");

    private static string Line(YamlComment comment) => "#" + comment.Text;

    private static string Words(IEnumerable<string> lines) =>
        $" {string.Join(' ', lines.SelectMany(line => line[1..].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))} ";

    private static List<YamlComment> Above(VariableDefinition definition)
    {
        var (document, line) = (definition.Document, definition.Location.Line);
        return document
            .CommentsOn(document.FirstLineOfLead(line, definition.Location.Column - 1), line - 1)
            .FindAll(comment => !AarDoc.IsHeader(comment));
    }

    private TextEdit? Edit(VariableDefinition definition, string text, bool isFromAarDoc)
    {
        var (item, source) = (context.Lock.Comment(definition.Name), definition.Document.Source);
        if (item[Field] is null && !addsComments && !isFromAarDoc)
        {
            return null;
        }

        var column = definition.Location.Column - 1;
        var lines = CommentWriter.Lines(text, column, YamlStyle.Default with { IsAscii = source.Encoding == TextEncoding.Windows1252 });
        var written = string.Concat(lines.Select(line => new string(' ', column) + line + "\n"));
        if (item[Field] is { } stamp)
        {
            if (Find(definition, item, stamp) is not { } ours || Words(ours.Select(Line)) == Words(lines))
            {
                return null;
            }

            Record(item, lines);
            return new TextEdit(source.LineStart(ours[0].Line), source.LineStart(ours[^1].Line + 1), written);
        }

        var above = Above(definition).ConvertAll(Line);
        if (isFromAarDoc && Words(above) == Words(lines))
        {
            Record(item, above);
        }
        else if (
            addsComments
            && !Words(above).Contains(Words(lines), StringComparison.Ordinal)
            && source.StartsLine(definition.Entry.Key.Start)
        )
        {
            Record(item, lines);
            return TextEdit.Insert(source.LineStart(definition.Location.Line), written);
        }

        return null;
    }
}
