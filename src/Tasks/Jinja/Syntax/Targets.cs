using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Syntax;

/// <summary>The left side of <c>set</c>, <c>with</c> and <c>for</c>.</summary>
internal static class Targets
{
    /// <summary>The names that a target binds. A namespace's attribute binds none.</summary>
    public static IEnumerable<string> NamesOf(Expr target) =>
        target switch
        {
            NameExpr name => [name.Name],
            TupleExpr tuple => tuple.Items.SelectMany(NamesOf),
            _ => [],
        };

    public static Expr Parse(TokenStream tokens, int depth = 0)
    {
        var first = ParseOne(tokens, depth);
        if (!tokens.Is(","))
        {
            return first;
        }

        var items = new List<Expr> { first };
        while (tokens.Accept(",") && !tokens.Is("in") && !tokens.Is("=") && !tokens.Is(")"))
        {
            items.Add(ParseOne(tokens, depth));
        }

        return new TupleExpr(items) { Start = first.Start, End = tokens.LastEnd };
    }

    private static Expr ParseOne(TokenStream tokens, int depth)
    {
        var start = tokens.Current.Start;
        if (depth >= Limits.JinjaBlockDepth || !tokens.Accept("("))
        {
            return new NameExpr(tokens.ExpectName()) { Start = start, End = tokens.LastEnd };
        }

        var inner = Parse(tokens, depth + 1);
        tokens.Expect(")");
        return inner;
    }
}
