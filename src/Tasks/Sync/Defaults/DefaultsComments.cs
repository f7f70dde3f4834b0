using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>Keeps hand-written descriptions as comments above defaults. The lock tells the build's lines from the user's own.</summary>
internal sealed class DefaultsComments(SyncContext context)
{
    private readonly bool addsComments = context.Role.Settings.Get(Properties.DefaultsComments);

    /// <summary>A description as the text of a comment.</summary>
    public static string TextOf(YamlNode description) =>
        AarDoc.WithoutTags(string.Join('\n', description.AsList.Select(part => part.AsText?.Trim())));

    /// <summary>A defaults file's text with its comments up to date, for the variables that count in it.</summary>
    public SourceText Update(YamlDocument document, Func<string, bool> isDefinedHere)
    {
        if (!context.WritesDefaults || document.Root is not YamlMapping { IsFlow: false } root)
        {
            return document.Source;
        }

        var (edits, isFromAarDoc, newLine) = (new List<TextEdit>(), AarDoc.Generated(document), document.Source.NewLine);
        var descriptions = context
            .Options.Where(option => option.Description is not null)
            .ToLookup(option => AarDoc.VariableName(option.Spec));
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
            (edited.Root is not null && YamlEditor.AreSame(edited.Root, root) ? edited : SafeEdit.Refuse(document, context.Diagnostics))
            ?? document
        ).Source;
    }

    private static string Words(IEnumerable<string> lines) =>
        $" {string.Join(' ', lines.SelectMany(line => line[1..].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))} ";

    private TextEdit? Edit(VariableDefinition definition, string text, bool isFromAarDoc)
    {
        var (item, source) = (context.Lock.Comment(definition.Name), definition.Document.Source);
        if (item[LockFields.Lines] is null && !addsComments && !isFromAarDoc)
        {
            return null;
        }

        var column = definition.Location.Column - 1;
        var lines = CommentWriter.Lines(text, column, YamlStyle.Default with { IsAscii = source.Encoding == TextEncoding.Windows1252 });
        var written = string.Concat(lines.Select(line => new string(' ', column) + line + "\n"));
        if (item[LockFields.Lines] is { } stamp)
        {
            if (CommentStamp.Find(definition, item, stamp) is not { } ours)
            {
                return null;
            }

            if (Words(ours.Select(CommentStamp.Line)) == Words(lines))
            {
                CommentStamp.Record(item, ours.ConvertAll(CommentStamp.Line));
                return null;
            }

            CommentStamp.Record(item, lines);
            return new TextEdit(source.LineStart(ours[0].Line), source.LineStart(ours[^1].Line + 1), written);
        }

        var above = CommentStamp.Above(definition).ConvertAll(CommentStamp.Line);
        if (isFromAarDoc && Words(above) == Words(lines))
        {
            CommentStamp.Record(item, above);
        }
        else if (
            addsComments
            && !Words(above).Contains(Words(lines), StringComparison.Ordinal)
            && source.StartsLine(definition.Entry.Key.Start)
        )
        {
            CommentStamp.Record(item, lines);
            return TextEdit.Insert(source.LineStart(definition.Location.Line), written);
        }

        return null;
    }
}
