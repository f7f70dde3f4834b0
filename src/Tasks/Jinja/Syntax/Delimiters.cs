namespace AnsibleDoc.Jinja.Syntax;

/// <summary>The markers that set Jinja apart from text. A task's arguments or a <c>#jinja2:</c> header can change them.</summary>
internal sealed record Delimiters(
    string VariableStart = "{{",
    string VariableEnd = "}}",
    string BlockStart = "{%",
    string BlockEnd = "%}",
    string CommentStart = "{#",
    string CommentEnd = "#}",
    string? LineStatement = null,
    string? LineComment = null
)
{
    public static readonly Delimiters Standard = new();

    private const string Header = "#jinja2:";

    /// <summary>These delimiters with one of Jinja's settings applied. Other keys change nothing.</summary>
    public Delimiters With(string key, string? value) =>
        string.IsNullOrEmpty(value)
            ? this
            : key switch
            {
                "variable_start_string" => this with { VariableStart = value },
                "variable_end_string" => this with { VariableEnd = value },
                "block_start_string" => this with { BlockStart = value },
                "block_end_string" => this with { BlockEnd = value },
                "comment_start_string" => this with { CommentStart = value },
                "comment_end_string" => this with { CommentEnd = value },
                "line_statement_prefix" => this with { LineStatement = value },
                "line_comment_prefix" => this with { LineComment = value },
                _ => this,
            };

    /// <summary>Applies a text's header line, and says where the template proper starts.</summary>
    public Delimiters AfterHeader(string text, out int start)
    {
        start = 0;
        if (!text.StartsWith(Header, StringComparison.Ordinal))
        {
            return this;
        }

        start = text.IndexOf('\n') is >= 0 and var end ? end + 1 : text.Length;
        var result = this;
        foreach (var pair in text[Header.Length..start].Split(','))
        {
            if (pair.Split(':', 2, StringSplitOptions.TrimEntries) is [var key, ['"' or '\'', .. var value, '"' or '\'']])
            {
                result = result.With(key, value);
            }
        }

        return result;
    }
}
