namespace AnsibleDoc.Docs.Liquid;

internal enum TemplateOrigin
{
    /// <summary>A built-in template of the page's format, or the user's replacement for it.</summary>
    Section,
    File,
    Inline,
}

/// <summary>Which template to render. <paramref name="Value"/> is its name, its absolute path or its text.</summary>
internal sealed record TemplateSource(TemplateOrigin Origin, string Value)
{
    public static TemplateSource Section(string name) => new(TemplateOrigin.Section, name);

    public static TemplateSource File(string path) => new(TemplateOrigin.File, path);

    public static TemplateSource Inline(string text) => new(TemplateOrigin.Inline, text.Replace("\\n", "\n", StringComparison.Ordinal));
}
