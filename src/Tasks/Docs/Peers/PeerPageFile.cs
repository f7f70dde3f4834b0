using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Puts a template's text into its file to the byte as its own tool does, so that moving in changes no page.</summary>
internal static class PeerPageFile
{
    public static GeneratedFile? Write(Page page, string text, TemplateDialect dialect, ICollection<Diagnostic> diagnostics)
    {
        text = page.Header + text + (dialect == TemplateDialect.Extractor && !text.EndsWith('\n') ? "\n" : "");
        var writesWholeFiles = dialect is not (TemplateDialect.AarDoc or TemplateDialect.Docsmith);
        var style = page.Format.MarkersIn(page.Path);
        var isOurs =
            page.IsReplaced || (style is null && page.Format != DocFormat.Html) || (page.Marked is null && PeerPages.IsSigned(text));
        if (page.ReadFaults.Count == 0 && (isOurs || page.Existing?.Text.WithLineFeeds() == text))
        {
            return PageFile.Whole(page, text);
        }

        if (writesWholeFiles && page.Marked is { Main: null, Fault: null } unmarked && !string.IsNullOrWhiteSpace(unmarked.Source.Text))
        {
            diagnostics.Add(
                Codes.PageInTheWay.At(
                    Location.OfFile(page.Path),
                    $"The template gives this whole file, which differs from it and has no markers. Set {Properties.DocsMode.Name} to Replace to have it rewritten, or add the markers to keep a part."
                )
            );
            return null;
        }

        // The usual way checks the text and the file, and adds the markers where they are lacking.
        var usual = PageFile.Write(page, text[page.Header.Length..], diagnostics, isVerbatim: true);
        if (usual is null || style is null)
        {
            return usual;
        }

        var printed = Markers.Scan(new SourceText(page.Path, text), style).Main;
        var inside =
            printed is not null ? text[printed.Start..printed.End]
            : dialect == TemplateDialect.Docsmith ? text + "\n"
            : null;
        if (inside is null || Markers.Scan(usual.After, style).Main is not { } block)
        {
            return usual;
        }

        var edit = new TextEdit(block.Start, block.End, inside.Replace("\n", usual.After.NewLine, StringComparison.Ordinal));
        var after = usual.After.WithText(TextEdit.Apply(usual.After.Text, [edit]));
        return usual with { After = dialect == TemplateDialect.Docsmith ? DocsmithContents.Refresh(after, style) : after };
    }
}
