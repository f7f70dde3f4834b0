using AnsibleDoc.Projects.Prose;

namespace AnsibleDoc.Docs.Pages;

/// <summary>The comments around a generated block's text, for people and for other tools.</summary>
internal static class BlockFrame
{
    // Prettier pads a table's cells, so that one longer value would rewrite every row.
    private const string PrettierOff = "<!-- prettier-ignore-start -->";
    private const string PrettierOn = "<!-- prettier-ignore-end -->";

    // A row cannot be wrapped, an anchor is HTML, and entry points repeat their headings.
    private const string LintOff =
        "<!-- markdownlint-capture --><!-- markdownlint-disable line-length no-inline-html no-duplicate-heading -->";
    private const string LintOn = "<!-- markdownlint-restore -->";

    public static string Around(ReadOnlySpan<char> body, MarkerStyle style, string advice)
    {
        var notice = $"{style.Opener} AnsibleDoc generates this block, and overwrites any edit in it. {advice} {style.Closer}".TrimEnd();
        return style == MarkerStyle.Markdown
            ? string.Concat($"{PrettierOff}\n{LintOff}\n{notice}\n\n", body, $"\n\n{LintOn}\n{PrettierOn}")
            : string.Concat($"{notice}\n\n", body);
    }
}
