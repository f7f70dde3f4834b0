namespace AnsibleDoc.Jinja.Syntax;

/// <summary>A cursor over one tag's tokens.</summary>
internal sealed class TokenStream(Token[] tokens)
{
    private int index;

    public ref readonly Token Current => ref tokens[index];

    public Token Next => tokens[Math.Min(index + 1, tokens.Length - 1)];

    public int LastEnd => tokens[Math.Max(index - 1, 0)].End;

    public bool AtEnd => Current.Kind == TokenKind.End;

    public Token Take() => AtEnd ? throw Unexpected("more") : tokens[index++];

    /// <summary>Whether the current token is this operator or word.</summary>
    public bool Is(string text) =>
        Current.Text.Length == text.Length && Current.Text[0] == text[0] && Current.Kind != TokenKind.String && Current.Text == text;

    public bool Accept(string text)
    {
        var matches = Is(text);
        index += matches ? 1 : 0;
        return matches;
    }

    public void Expect(string text)
    {
        if (!Accept(text))
        {
            throw Unexpected($"'{text}'");
        }
    }

    public string ExpectName() => Current.Kind == TokenKind.Name ? Take().Text : throw Unexpected("a name");

    public void ExpectEnd()
    {
        if (!AtEnd)
        {
            throw Unexpected("the end of the expression");
        }
    }

    public JinjaSyntaxException Unexpected(string wanted)
    {
        var found =
            AtEnd ? "the end of the expression"
            : Current.Kind == TokenKind.String ? "a string"
            : $"'{Current.Text}'";
        return new JinjaSyntaxException(new JinjaFault($"expected {wanted}, and found {found}", Current.Start, Current.End));
    }
}
