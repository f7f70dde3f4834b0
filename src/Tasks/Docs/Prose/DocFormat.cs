using AnsibleDoc.Projects.Prose;

namespace AnsibleDoc.Docs.Prose;

internal enum DocFormat
{
    Markdown,
    Rst,
    Html,
    Json,

    /// <summary>Any other file that a user's template gives. Its text is escaped as for Markdown.</summary>
    Other,
}

internal static class DocFormats
{
    /// <summary>The format with this extension, which has no dot.</summary>
    public static DocFormat Named(string extension) =>
        extension switch
        {
            "md" => DocFormat.Markdown,
            "rst" => DocFormat.Rst,
            "html" => DocFormat.Html,
            "json" => DocFormat.Json,
            _ => DocFormat.Other,
        };

    public static DocFormat OfFile(string? path) => Named(Path.GetExtension(path)?.TrimStart('.') ?? "");

    public static string Extension(this DocFormat format) =>
        format switch
        {
            DocFormat.Rst => "rst",
            DocFormat.Html => "html",
            DocFormat.Json => "json",
            _ => "md",
        };

    /// <summary>Null for a file that is always written whole.</summary>
    public static MarkerStyle? MarkersIn(this DocFormat format, string path) =>
        (format, MarkerStyle.OfFile(path)) switch
        {
            (DocFormat.Html or DocFormat.Json, _) => null,
            (_, var style) when style == MarkerStyle.AsciiDoc => style,
            (DocFormat.Markdown, _) => MarkerStyle.Markdown,
            (DocFormat.Rst, _) => MarkerStyle.Rst,
            (_, var style) => style,
        };

    /// <summary>The format whose built-in sections and escaping serve this one.</summary>
    public static DocFormat Markup(this DocFormat format) => format is DocFormat.Rst or DocFormat.Html ? format : DocFormat.Markdown;
}
