namespace AnsibleDoc.Jinja.Syntax;

/// <summary>Parses what follows the first word of a tag. Bodies are filled in by <see cref="TemplateParser"/>.</summary>
internal static class TagHeaders
{
    public static ForStatement For(TokenStream tokens, ExpressionParser parser)
    {
        var targets = Targets(tokens);
        tokens.Expect("in");
        var source = parser.ParseTuple(allowConditional: false);
        var filter = tokens.Accept("if") ? parser.Parse() : null;
        tokens.Accept("recursive");
        return new ForStatement(targets, source, filter, [], []);
    }

    public static SetStatement Set(TokenStream tokens, ExpressionParser parser)
    {
        var isAttribute = tokens.Next.Text == ".";
        var values = new List<Expr>();
        if (isAttribute)
        {
            values.Add(parser.Parse());
        }

        var targets = isAttribute ? [] : Targets(tokens);
        values.Add(tokens.Accept("=") ? parser.ParseTuple() : Filters(tokens, parser, new UnknownExpr()));
        return new SetStatement(targets, values, []);
    }

    public static MacroStatement Macro(TokenStream tokens, ExpressionParser parser) => Signature(tokens.ExpectName(), tokens, parser);

    public static MacroStatement Call(TokenStream tokens, ExpressionParser parser) =>
        (tokens.Is("(") ? Signature(null, tokens, parser) : new MacroStatement(null, [], [], null, [])) with
        {
            Call = parser.Parse(),
        };

    public static ScopeStatement Scope(string word, TokenStream tokens, ExpressionParser parser)
    {
        switch (word)
        {
            case "filter":
                return new ScopeStatement([], [Filters(tokens, parser, parser.ParseFilter(new UnknownExpr(), tokens.Current.Start))], []);
            case "autoescape":
                return new ScopeStatement([], [parser.Parse()], []);
            case "block":
                tokens.ExpectName();
                tokens.Accept("scoped");
                tokens.Accept("required");
                return new ScopeStatement(["super"], [], []);
        }

        var (names, values) = (new List<string>(), new List<Expr>());
        while (!tokens.AtEnd && (values.Count == 0 || tokens.Accept(",")))
        {
            names.AddRange(Targets(tokens));
            tokens.Expect("=");
            values.Add(parser.Parse());
        }

        return new ScopeStatement(names, values, []);
    }

    public static LoadStatement Load(string word, TokenStream tokens, ExpressionParser parser)
    {
        var template = parser.Parse();
        var names = new List<string>();
        if (word == "import")
        {
            tokens.Expect("as");
            names.Add(tokens.ExpectName());
        }
        else if (word == "from")
        {
            tokens.Expect("import");
            while (tokens.Next.Text != "context" && (names.Count == 0 || (tokens.Accept(",") && tokens.Next.Text != "context")))
            {
                var name = tokens.ExpectName();
                names.Add(tokens.Accept("as") ? tokens.ExpectName() : name);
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

    // How the names are grouped in brackets does not change which ones are bound.
    private static List<string> Targets(TokenStream tokens)
    {
        var names = new List<string>();
        do
        {
            while (tokens.Is("("))
            {
                tokens.Take();
            }

            if (names.Count == 0 || !(tokens.Is("in") || tokens.Is("=") || tokens.Is(")")))
            {
                names.Add(tokens.ExpectName());
            }

            while (tokens.Is(")"))
            {
                tokens.Take();
            }
        } while (tokens.Accept(","));
        return names;
    }

    private static MacroStatement Signature(string? name, TokenStream tokens, ExpressionParser parser)
    {
        var (parameters, defaults) = (new List<string>(), new List<Expr>());
        tokens.Expect("(");
        while (!tokens.Accept(")"))
        {
            if (parameters.Count > 0)
            {
                tokens.Expect(",");
            }

            parameters.Add(tokens.ExpectName());
            if (tokens.Accept("="))
            {
                defaults.Add(parser.Parse());
            }
        }

        return new MacroStatement(name, parameters, defaults, null, []);
    }
}
