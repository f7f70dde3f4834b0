using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Parses an expression with Jinja's grammar and precedence.</summary>
internal sealed class ExpressionParser(TokenStream tokens)
{
    private const int NotLevel = 3;
    private const int ComparisonLevel = 4;

    private int depth;

    /// <summary>An expression, or several separated by commas as a tuple.</summary>
    public Expr ParseTuple(bool allowConditional = true)
    {
        var first = allowConditional ? Parse() : ParseBinary(1);
        if (!tokens.Is(","))
        {
            return first;
        }

        var items = new List<Expr> { first };
        while (tokens.Accept(",") && !tokens.AtEnd && !tokens.Is(")") && !tokens.Is("recursive"))
        {
            items.Add(allowConditional ? Parse() : ParseBinary(1));
        }

        return new TupleExpr(items) { Start = first.Start, End = tokens.LastEnd };
    }

    public Expr Parse()
    {
        var (start, outer) = (tokens.Current.Start, Deepen());
        var value = ParseBinary(1);
        while (tokens.Accept("if"))
        {
            Deepen();
            var test = ParseBinary(1);
            value = new ConditionalExpr(test, value, tokens.Accept("else") ? Parse() : null) { Start = start, End = tokens.LastEnd };
        }

        depth = outer;
        return value;
    }

    /// <summary>One filter, from its name on.</summary>
    public Expr ParseFilter(Expr input, int start)
    {
        Deepen();
        var name = ParsePluginName();
        return new FilterExpr(input, name == "d" ? "default" : name, tokens.Is("(") ? ParseArguments() : [])
        {
            Start = start,
            End = tokens.LastEnd,
        };
    }

    /// <summary>A value with its keys and calls, and no operator or filter.</summary>
    public Expr ParseMember()
    {
        var start = tokens.Current.Start;
        return ParsePostfix(ParsePrimary(), start);
    }

    private static int LevelOf(Token token, Token next) =>
        token.Kind == TokenKind.String
            ? 0
            : token.Text switch
            {
                "or" => 1,
                "and" => 2,
                "==" or "!=" or "<" or "<=" or ">" or ">=" or "in" => ComparisonLevel,
                "not" when next is { Kind: TokenKind.Name, Text: "in" } => ComparisonLevel,
                "+" or "-" => 5,
                "~" => 6,
                "*" or "/" or "//" or "%" => 7,
                "**" => 8,
                _ => 0,
            };

    private static YamlScalar Number(Token token) =>
        token.Kind == TokenKind.Float
            ? new YamlScalar(token.Text, ScalarKind.Float)
            : new YamlScalar(token.Text.ToLowerInvariant().Replace("0o", "0", StringComparison.Ordinal), ScalarKind.Int);

    // A chain of operators or filters nests its tree as brackets do, so both count.
    private int Deepen()
    {
        if (depth >= Limits.ExpressionDepth)
        {
            throw new JinjaSyntaxException(
                new JinjaFault(
                    $"the expression depth limit of {Limits.ExpressionDepth}",
                    tokens.Current.Start,
                    tokens.Current.End,
                    IsLimit: true
                )
            );
        }

        return depth++;
    }

    private Expr ParseBinary(int lowest)
    {
        var (start, outer) = (tokens.Current.Start, Deepen());
        var left =
            lowest <= NotLevel && tokens.Accept("not")
                ? new UnaryExpr("not", ParseBinary(NotLevel)) { Start = start, End = tokens.LastEnd }
                : ParseUnary(withFilters: true);
        var followsComparison = false;
        while (LevelOf(tokens.Current, tokens.Next) is var level && level >= lowest)
        {
            Deepen();
            var isNegated = tokens.Accept("not");
            var continuesChain = followsComparison && level == ComparisonLevel;
            followsComparison = level == ComparisonLevel;
            left = new BinaryExpr(tokens.Take().Text, left, ParseBinary(level + 1), continuesChain) { Start = start, End = tokens.LastEnd };
            left = isNegated ? new UnaryExpr("not", left) { Start = start, End = left.End } : left;
        }

        depth = outer;
        return left;
    }

    private Expr ParseUnary(bool withFilters)
    {
        var (start, outer) = (tokens.Current.Start, Deepen());
        var value =
            tokens.Is("-") || tokens.Is("+")
                ? new UnaryExpr(tokens.Take().Text, ParseUnary(withFilters: false)) { Start = start, End = tokens.LastEnd }
                : ParsePrimary();
        value = ParsePostfix(value, start);
        while (withFilters && (tokens.Is("|") || tokens.Is("is") || tokens.Is("(")))
        {
            Deepen();
            value =
                tokens.Accept("|") ? ParseFilter(value, start)
                : tokens.Accept("is") ? ParseTest(value, start)
                : new CallExpr(value, ParseArguments()) { Start = start, End = tokens.LastEnd };
        }

        depth = outer;
        return value;
    }

    private Expr ParsePrimary()
    {
        var token = tokens.Current;
        if (token.Kind is TokenKind.End or TokenKind.Operator && token.Text is not ("(" or "[" or "{"))
        {
            throw tokens.Unexpected("a value");
        }

        tokens.Take();
        if (token is { Kind: TokenKind.Operator, Text: "(" } && !tokens.Is(")"))
        {
            var inner = ParseTuple();
            tokens.Expect(")");
            return inner;
        }

        LiteralExpr Literal(YamlScalar value) => new(value) { Start = token.Start, End = tokens.LastEnd };
        return token switch
        {
            { Kind: TokenKind.String } => Literal(YamlScalar.Of(JoinStrings(token.Text))),
            { Kind: TokenKind.Integer or TokenKind.Float } => Literal(Number(token)),
            { Text: "true" or "True" or "false" or "False" } => Literal(YamlScalar.Of(token.Text[0] is 't' or 'T')),
            { Text: "none" or "None" } => Literal(YamlScalar.Null),
            { Kind: TokenKind.Name } => new NameExpr(token.Text) { Start = token.Start, End = token.End },
            { Text: "{" } => ParseDict() with { Start = token.Start, End = tokens.LastEnd },
            { Text: "(" } => new TupleExpr(ParseItems(")", parser => parser.Parse())) { Start = token.Start, End = tokens.LastEnd },
            _ => new ListExpr(ParseItems("]", parser => parser.Parse())) { Start = token.Start, End = tokens.LastEnd },
        };
    }

    private string JoinStrings(string first)
    {
        if (tokens.Current.Kind != TokenKind.String)
        {
            return first;
        }

        var parts = new List<string> { first };
        while (tokens.Current.Kind == TokenKind.String)
        {
            parts.Add(tokens.Take().Text);
        }

        return string.Concat(parts);
    }

    private List<T> ParseItems<T>(string closer, Func<ExpressionParser, T> parseItem)
    {
        var items = new List<T>();
        while (!tokens.Accept(closer))
        {
            items.Add(parseItem(this));
            if (!tokens.Accept(",") && !tokens.Is(closer))
            {
                throw tokens.Unexpected($"',' or '{closer}'");
            }
        }

        return items;
    }

    private DictExpr ParseDict()
    {
        var keys = new List<Expr>();
        var values = ParseItems(
            "}",
            _ =>
            {
                keys.Add(Parse());
                tokens.Expect(":");
                return Parse();
            }
        );
        return new DictExpr(keys, values);
    }

    private Expr ParsePostfix(Expr value, int start)
    {
        while (tokens.Is(".") || tokens.Is("[") || tokens.Is("("))
        {
            Deepen();
            value =
                tokens.Is("(") ? new CallExpr(value, ParseArguments()) { Start = start, End = tokens.LastEnd }
                : tokens.Take().Text == "."
                    ? new AccessExpr(value, ParseAttribute(), IsDotted: true) { Start = start, End = tokens.LastEnd }
                : new AccessExpr(value, ParseSubscript()) { Start = start, End = tokens.LastEnd };
        }

        return value;
    }

    private LiteralExpr ParseAttribute()
    {
        var token = tokens.Current.Kind is TokenKind.Name or TokenKind.Integer
            ? tokens.Take()
            : throw tokens.Unexpected("a name after '.'");
        return new LiteralExpr(token.Kind == TokenKind.Name ? YamlScalar.Of(token.Text) : Number(token))
        {
            Start = token.Start,
            End = token.End,
        };
    }

    private Expr ParseSubscript()
    {
        var keys = ParseItems("]", parser => parser.ParseKeyOrSlice());
        return keys.Count == 1 ? keys[0] : new TupleExpr(keys);
    }

    private Expr ParseKeyOrSlice()
    {
        var start = tokens.Current.Start;
        var first = tokens.Is(":") ? null : Parse();
        return first is not null && !tokens.Is(":")
            ? first
            : new SliceExpr(first, ParseBound(), ParseBound()) { Start = start, End = tokens.LastEnd };
    }

    private Expr? ParseBound() => tokens.Accept(":") && !tokens.Is(":") && !tokens.Is("]") && !tokens.Is(",") ? Parse() : null;

    private List<Argument> ParseArguments()
    {
        tokens.Expect("(");
        return ParseItems(")", parser => parser.ParseArgument());
    }

    private Argument ParseArgument()
    {
        var unpacksKeywords = tokens.Accept("**");
        var name = unpacksKeywords || tokens.Accept("*") ? "*" : null;
        if (name is null && tokens.Current.Kind == TokenKind.Name && tokens.Next is { Kind: TokenKind.Operator, Text: "=" })
        {
            name = tokens.Take().Text;
            tokens.Take();
        }

        return new Argument(name, Parse(), unpacksKeywords);
    }

    private string ParsePluginName()
    {
        var name = tokens.ExpectName();
        while (tokens.Accept("."))
        {
            Deepen();
            name = $"{name}.{tokens.ExpectName()}";
        }

        return PluginNames.Short(name);
    }

    private Expr ParseTest(Expr input, int start)
    {
        var isNegated = tokens.Accept("not");
        var name = ParsePluginName();
        var takesBareArgument = tokens.Current.Kind is not (TokenKind.End or TokenKind.Operator)
            ? !tokens.Is("else") && !tokens.Is("or") && !tokens.Is("and")
            : tokens.Is("[") || tokens.Is("{");
        List<Argument> arguments =
            tokens.Is("(") ? ParseArguments()
            : takesBareArgument ? [new Argument(null, ParseMember())]
            : [];
        var test = new TestExpr(input, name, arguments) { Start = start, End = tokens.LastEnd };
        return isNegated ? new UnaryExpr("not", test) { Start = start, End = test.End } : test;
    }
}
