using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Builds statements from a template's tags. A tag that does not parse is one fault, and the rest still counts.</summary>
internal sealed class TemplateParser(List<Segment> segments, List<JinjaFault> faults)
{
    private readonly List<string> openBlocks = [];
    private int index;

    /// <summary>A text as Ansible reads it, with its <c>#jinja2:</c> header.</summary>
    public static List<Statement> ParseTemplate(string text, Delimiters delimiters, List<JinjaFault> faults) =>
        Parse(text, SyntaxOptions.OfAnsible(delimiters.AfterHeader(text, out var start)), faults, start);

    public static List<Statement> Parse(string text, SyntaxOptions options, List<JinjaFault> faults, int start = 0) =>
        new TemplateParser(new TemplateLexer(text, options, faults).Read(start), faults).ParseBody();

    /// <summary>A bare expression, as <c>when</c> takes.</summary>
    public static Expr ParseExpression(string text, List<JinjaFault> faults)
    {
        var lexer = new ExpressionLexer(text, keepsBackslashes: true);
        try
        {
            lexer.Read(0, null);
        }
        catch (JinjaSyntaxException error)
        {
            faults.Add(error.Fault);
            return new UnknownExpr();
        }

        return new TemplateParser([], faults).Value(new Segment(SegmentKind.Output, 0, text.Length, [.. lexer.Tokens]));
    }

    private static string WordOf(Segment tag) =>
        tag is { Kind: SegmentKind.Statement, Tokens: [{ Kind: TokenKind.Name } first, ..] } ? first.Text : "";

    private List<Statement> ParseBody()
    {
        var body = new List<Statement>();
        while (index < segments.Count && !EndsBody(WordOf(segments[index])))
        {
            var segment = segments[index++];
            var statement = segment.Kind switch
            {
                SegmentKind.Text => new TextStatement { Start = segment.Start, End = segment.End },
                SegmentKind.Output => new OutputStatement(Value(segment)) { Start = segment.Start, End = segment.End },
                _ => ParseStatement(segment) is { } parsed ? parsed with { Start = segment.Start, End = segment.End } : null,
            };
            if (statement is not null)
            {
                body.Add(statement);
            }
        }

        return body;
    }

    private bool EndsBody(string word) =>
        openBlocks.Count > 0
        && word switch
        {
            "elif" => openBlocks[^1] == "if",
            "else" => openBlocks[^1] is "if" or "for",
            ['e', 'n', 'd', .. var opener] => openBlocks.Contains(opener),
            _ => false,
        };

    private Statement? ParseStatement(Segment tag)
    {
        if (openBlocks.Count >= Limits.JinjaBlockDepth)
        {
            faults.Add(new JinjaFault($"the block nesting limit of {Limits.JinjaBlockDepth}", tag.Start, tag.End, IsLimit: true));
            index = segments.Count;
            return null;
        }

        switch (WordOf(tag))
        {
            case "if":
                return ParseIf(tag);
            case "for":
                var loop = Header(tag, TagHeaders.For) ?? new ForStatement(new UnknownExpr(), new UnknownExpr(), null, IsRecursive: false);
                var body = Body("for");
                return Close(tag, loop with { Body = body, Else = Accept("else") is null ? [] : Body("for") });
            case "set":
                var assignment = Header(tag, TagHeaders.Set);
                return assignment is CaptureStatement capture ? Close(tag, capture with { Body = Body("set") }) : assignment;
            case "macro" or "call":
                return ParseMacro(tag);
            case "with" or "filter" or "block" or "autoescape":
                return Close(tag, (ScopeHeader(tag) ?? new WithStatement([])) with { Body = Body(WordOf(tag)) });
            case "include" or "import" or "from" or "extends":
                return Header(tag, (tokens, parser) => TagHeaders.Load(WordOf(tag), tokens, parser));
            case "print":
                return new OutputStatement(Value(tag));

            // These three need an extension, which ansible.cfg may well turn on.
            case "do":
                return new EvaluateStatement(Value(tag));
            case "break" or "continue":
                return new JumpStatement(LeavesLoop: WordOf(tag) == "break");
            case var word:
                Report(
                    tag,
                    word.StartsWith("end", StringComparison.Ordinal) || word is "else" or "elif"
                        ? $"this '{word}' belongs to no open block"
                        : $"'{word}' is not a Jinja tag"
                );
                return null;
        }
    }

    private IfStatement ParseIf(Segment tag)
    {
        var branches = new List<Branch>();
        for (var arm = tag; arm is not null; arm = Accept("elif") ?? Accept("else"))
        {
            var test = WordOf(arm) == "else" ? Header<Expr>(arm, (_, _) => null) : Value(arm, allowConditional: false);
            branches.Add(new Branch(test, Body("if")));
        }

        return Close(tag, new IfStatement(branches));
    }

    private MacroStatement ParseMacro(Segment tag)
    {
        var (macro, first) = (ScopeHeader(tag) as MacroStatement ?? new MacroStatement(null, [], null), index);
        var body = Body(WordOf(tag));
        var words = segments[first..index].SelectMany(segment => segment.Tokens).Where(token => token.Kind == TokenKind.Name);
        return Close(
            tag,
            macro with
            {
                Body = body,
                SpecialNames = [.. words.Select(word => word.Text).Intersect(["caller", "varargs", "kwargs"])],
            }
        );
    }

    private BodyStatement? ScopeHeader(Segment tag) => Header(tag, (tokens, parser) => TagHeaders.Scope(WordOf(tag), tokens, parser));

    private List<Statement> Body(string opener)
    {
        openBlocks.Add(opener);
        var body = ParseBody();
        openBlocks.RemoveAt(openBlocks.Count - 1);
        return body;
    }

    private Segment? Accept(string word) => index < segments.Count && WordOf(segments[index]) == word ? segments[index++] : null;

    private T Close<T>(Segment opener, T statement)
    {
        if (Accept("end" + WordOf(opener)) is null && faults is not [.., { IsLimit: true }])
        {
            Report(opener, $"this '{WordOf(opener)}' has no 'end{WordOf(opener)}'");
        }

        return statement;
    }

    // A tag without an end token has been reported by the lexer.
    private void Report(Segment tag, string message)
    {
        if (tag.Tokens is [.., { Kind: TokenKind.End }])
        {
            faults.Add(new JinjaFault(message, tag.Start, tag.End));
        }
    }

    private Expr Value(Segment tag, bool allowConditional = true) =>
        Header<Expr>(tag, allowConditional ? (_, parser) => parser.ParseTuple() : (_, parser) => parser.ParseTuple(allowConditional: false))
        ?? new UnknownExpr();

    private T? Header<T>(Segment tag, Func<TokenStream, ExpressionParser, T?> parse)
        where T : class
    {
        if (tag.Tokens is not [.., { Kind: TokenKind.End }])
        {
            return null;
        }

        try
        {
            var tokens = new TokenStream(tag.Tokens);
            if (tag.Kind == SegmentKind.Statement)
            {
                tokens.Take();
            }

            var result = parse(tokens, new ExpressionParser(tokens));
            _ = tag.Kind == SegmentKind.Statement && tokens.Accept(":");
            tokens.ExpectEnd();
            return result;
        }
        catch (JinjaSyntaxException error)
        {
            faults.Add(error.Fault);
            return null;
        }
    }
}
