namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Parses what follows the first word of a tag. Bodies are filled in by <see cref="TemplateParser"/>.</summary>
internal static class TagHeaders
{
    public static ForStatement For(TokenStream tokens, ExpressionParser parser)
    {
        var target = Targets.Parse(tokens);
        tokens.Expect("in");
        var source = parser.ParseTuple(allowConditional: false);
        var filter = tokens.Accept("if") ? parser.Parse() : null;
        return new ForStatement(target, source, filter, tokens.Accept("recursive"));
    }

    public static Statement Set(TokenStream tokens, ExpressionParser parser)
    {
        var target = tokens.Next.Text == "." ? parser.ParseMember() : Targets.Parse(tokens);
        return tokens.Accept("=")
            ? new SetStatement(target, parser.ParseTuple())
            : new CaptureStatement(target, Filters(tokens, parser, new BodyExpr { Start = target.Start, End = target.End }));
    }

    /// <summary>A tag whose body has a scope of its own.</summary>
    public static BodyStatement Scope(string word, TokenStream tokens, ExpressionParser parser) =>
        word switch
        {
            "macro" => new MacroStatement(tokens.ExpectName(), Parameters(tokens, parser), null),
            "call" => new MacroStatement(null, tokens.Is("(") ? Parameters(tokens, parser) : [], parser.Parse()),
            "filter" => new FilterStatement(Filters(tokens, parser, parser.ParseFilter(new BodyExpr(), tokens.Current.Start))),
            "autoescape" => new AutoescapeStatement(parser.Parse()),
            "block" => new BlockStatement(tokens.ExpectName(), tokens.Accept("scoped"), tokens.Accept("required")),
            _ => new WithStatement(Bindings(tokens, parser)),
        };

    public static LoadStatement Load(string word, TokenStream tokens, ExpressionParser parser)
    {
        var template = parser.Parse();
        var names = new List<ImportedName>();
        if (word == "import")
        {
            tokens.Expect("as");
            names.Add(new ImportedName(tokens.ExpectName(), null));
        }
        else if (word == "from")
        {
            tokens.Expect("import");
            while (tokens.Next.Text != "context" && (names.Count == 0 || (tokens.Accept(",") && tokens.Next.Text != "context")))
            {
                var member = tokens.ExpectName();
                names.Add(new ImportedName(tokens.Accept("as") ? tokens.ExpectName() : member, member));
            }
        }

        var mayBeMissing = word == "include" && tokens.Accept("ignore") && tokens.Accept("missing");
        var seesVariables = word is "include" or "extends";
        if (tokens.Is("with") || tokens.Is("without"))
        {
            seesVariables = tokens.Take().Text == "with";
            tokens.Expect("context");
        }

        var kind = word switch
        {
            "include" => LoadKind.Include,
            "extends" => LoadKind.Extends,
            _ => LoadKind.Import,
        };
        return new LoadStatement(kind, template, names, seesVariables, mayBeMissing);
    }

    private static Expr Filters(TokenStream tokens, ExpressionParser parser, Expr value)
    {
        while (tokens.Accept("|"))
        {
            value = parser.ParseFilter(value, value.Start);
        }

        return value;
    }

    private static List<SetStatement> Bindings(TokenStream tokens, ExpressionParser parser)
    {
        var bindings = new List<SetStatement>();
        while (!tokens.AtEnd && (bindings.Count == 0 || tokens.Accept(",")))
        {
            var target = Targets.Parse(tokens);
            tokens.Expect("=");
            bindings.Add(new SetStatement(target, parser.Parse()) { Start = target.Start, End = tokens.LastEnd });
        }

        return bindings;
    }

    private static List<Parameter> Parameters(TokenStream tokens, ExpressionParser parser)
    {
        var parameters = new List<Parameter>();
        tokens.Expect("(");
        while (!tokens.Accept(")"))
        {
            if (parameters.Count > 0)
            {
                tokens.Expect(",");
            }

            parameters.Add(new Parameter(tokens.ExpectName(), tokens.Accept("=") ? parser.Parse() : null));
        }

        return parameters;
    }
}
