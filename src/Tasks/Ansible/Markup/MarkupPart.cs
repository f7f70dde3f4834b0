namespace AnsibleDoc.Ansible.Markup;

internal enum MarkupKind
{
    Text,
    Code,
    Italic,
    Bold,
    Url,
    Link,
    Reference,
    Module,
    Plugin,
    Option,
    ReturnValue,
    Value,
    Environment,
    HorizontalLine,
    Error,
}

/// <summary>One run of a description.</summary>
/// <param name="Kind">Which markup it is.</param>
/// <param name="Text">What a reader sees: the text, name or value. For an error, what is wrong and what to do.</param>
/// <param name="Start">Its first offset in the description.</param>
/// <param name="End">The offset just past it.</param>
internal sealed record MarkupPart(MarkupKind Kind, string Text, int Start = 0, int End = 0)
{
    /// <summary>The address of a link, the label of a reference, or the type of a plugin.</summary>
    public string Target { get; init; } = "";

    /// <summary>What <c>O()</c> or <c>RV()</c> points at.</summary>
    public OptionReference? Option { get; init; }

    public MarkupPart WithoutLineFeeds() => Text.Contains('\n') ? this with { Text = Text.Replace('\n', ' ') } : this;
}

/// <summary>The argument of <c>O()</c> or <c>RV()</c>: <c>[plugin#type:][entry point:]name[=value]</c>.</summary>
/// <param name="Path">The name and its parents, without subscripts: <c>a[0].b</c> is <c>a</c>, <c>b</c>.</param>
/// <param name="Value">The text after <c>=</c>, if there is one.</param>
/// <param name="Plugin">The full name of the plugin or role; null for the one being described.</param>
/// <param name="PluginType">That plugin's type, such as <c>role</c>.</param>
/// <param name="EntryPoint">Null for the entry point being described.</param>
/// <param name="IsIgnored">Written with <c>ignore:</c>, so that it names nothing and makes no link.</param>
internal sealed record OptionReference(
    IReadOnlyList<string> Path,
    string? Value,
    string? Plugin,
    string? PluginType,
    string? EntryPoint,
    bool IsIgnored
);
