namespace AnsibleDoc.Jinja.Syntax;

internal enum TokenKind
{
    Name,
    String,
    Integer,
    Float,
    Operator,
    End,
}

/// <summary>A word of an expression. A string's text is its decoded value.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End);

internal enum SegmentKind
{
    Text,
    Output,
    Statement,
}

/// <summary>A run of plain text, or one tag with its tokens, which end in <see cref="TokenKind.End"/>.</summary>
internal sealed record Segment(SegmentKind Kind, int Start, int End, Token[] Tokens);

/// <summary>Jinja that does not parse, or that is past a limit.</summary>
internal sealed record JinjaFault(string Message, int Start, int End, bool IsLimit = false);

/// <summary>Abandons one tag. The rest of the template is still read.</summary>
internal sealed class JinjaSyntaxException(JinjaFault fault) : Exception(fault.Message)
{
    public JinjaFault Fault { get; } = fault;
}
