using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>What each filter, test, method and operator says about the value that it is given.</summary>
internal static class Operations
{
    public static bool CombinesLikeValues(string filter) =>
        filter is "combine" or "union" or "intersect" or "difference" or "symmetric_difference";

    public static Demand DemandOfFilter(FilterExpr filter, Demand outer) =>
        filter.Name switch
        {
            "mandatory" => outer with { MayBeUndefined = false, Fallback = null },
            "bool" => Demand.For(Use.Bool),
            "ternary" => Demand.Tested,
            "int" => Demand.For(Use.Int),
            "float" => Demand.For(Use.Float),
            "type_debug" => new Demand(Usage.As(Use.ShapeTested), MayBeUndefined: true),
            "to_nice_yaml" or "to_nice_json" or "to_yaml" => Demand.For(Use.Serialized),
            "select"
            or "reject"
            or "map"
                when filter
                    is
                {
                    Input: ListExpr,
                    Arguments: [{ Value: LiteralExpr { Value.Text: "defined" or "undefined" or "default" or "d" } }, ..]
                } => Demand.For(Use.Sifted),
            "combine" => new Demand(outer.Usage.And(Usage.As(Use.Dict | Use.NotNull)), IsResult: outer.IsResult),
            "dict2items" or "dictsort" or "items" => Demand.For(Use.Dict | Use.NotNull),
            "flatten" => Items(Use.List | Use.Flattened, outer.Usage.Items),
            "list" or "sort" => Items(Use.Iterated | (outer.Usage.Kinds & Use.Flattened), outer.Usage.Items) with
            {
                IsResult = outer.IsResult,
            },
            "unique" or "union" or "intersect" or "difference" or "symmetric_difference" or "select" or "reject" or "shuffle" => Items(
                Use.List | (outer.Usage.Kinds & Use.Flattened),
                outer.Usage.Items
            ) with
            {
                IsResult = outer.IsResult,
            },
            "selectattr" or "rejectattr" or "groupby" or "subelements" => Items(
                Use.List,
                KeyNamed(filter.Arguments.ElementAtOrDefault(0)).And(outer.Usage.Items)
            ),
            "map" => Items(Use.List, KeyNamed(filter.Arguments.FirstOrDefault(argument => argument.Name == "attribute"))),
            "first" or "last" => Items(Use.List, outer.Usage),
            "join" or "zip" or "product" or "sum" or "min" or "max" or "batch" or "items2dict" => Items(Use.List, null),
            "lower" or "upper" or "trim" or "capitalize" or "title" or "replace" or "regex_replace" or "regex_search" or "quote" =>
                Demand.For(Use.Text),
            "split" or "b64decode" or "urlsplit" or "password_hash" or "indent" => Demand.For(Use.Text | Use.NotNull),
            "from_json" or "human_to_bytes" or "to_datetime" => Demand.For(Use.NotNull | Use.NotEmpty),
            "basename" or "dirname" or "realpath" or "expanduser" or "splitext" or "relpath" => Demand.For(Use.Text | Use.NotNull),
            "length" or "count" or "round" or "abs" or "path_join" => Demand.For(Use.NotNull),

            // There is no telling what another collection's filter makes of a list's items.
            _ when filter.Name.Contains('.') => new Demand(Usage.As(Use.None, Usage.As(Use.ShapeTested))),
            _ => Demand.Plain,
        };

    public static Demand DemandOfTest(string test) =>
        test switch
        {
            "defined" or "undefined" => new Demand(Usage.None, MayBeUndefined: true),

            // These look at the type alone, so before 2.19 an undefined value just fails the test.
            "none" or "sameas" => new Demand(Usage.As(Use.Inspected), MayBeUndefined: true),
            "string" or "mapping" or "number" or "integer" or "boolean" or "float" or "sequence" => new Demand(
                Usage.As(Use.ShapeTested | Use.Inspected),
                MayBeUndefined: true
            ),
            "iterable" => Demand.For(Use.ShapeTested),
            "true" or "false" => new Demand(Usage.As(Use.Bool | Use.Inspected), MayBeUndefined: true),
            "match" or "search" or "regex" => Demand.For(Use.Text | Use.NotNull),
            "version" or "version_compare" => Demand.For(Use.Text | Use.NotNull | Use.NotEmpty),
            "subset" or "superset" => Demand.For(Use.List | Use.NotNull),
            _ => Demand.Plain,
        };

    public static Usage UsageOfMethod(string method, IReadOnlyList<Argument> arguments) =>
        method switch
        {
            "get" => new Usage(Use.Dict | Use.NotNull, KeyNamed(arguments.ElementAtOrDefault(0)).Keys),
            "items" or "iteritems" or "keys" or "values" or "update" or "setdefault" => Usage.As(Use.Dict | Use.NotNull),
            "append" or "extend" or "insert" => Usage.As(Use.List | Use.NotNull),
            "split"
            or "rsplit"
            or "splitlines"
            or "strip"
            or "lstrip"
            or "rstrip"
            or "lower"
            or "upper"
            or "startswith"
            or "endswith"
            or "replace"
            or "format"
            or "find" => Usage.As(Use.Text | Use.NotNull),
            _ => Usage.As(Use.NotNull),
        };

    /// <summary>How a lookup, or the <c>with_</c> loop of that name, uses its terms, given how its results are used.</summary>
    public static Usage UsageOfLookup(string? name, Usage results) =>
        name switch
        {
            "dict" => Usage.As(Use.Dict),
            "items" or "flattened" or "community.general.flattened" => Usage.As(Use.List | Use.Flattened, results.Items),
            "list" => Usage.As(Use.List, results.Items),
            _ => Usage.None,
        };

    /// <summary>The demand on one operand, judged by the operator and the other operand.</summary>
    public static Demand DemandOfOperand(BinaryExpr binary, Expr other, Demand outer) =>
        (binary.Operator, other) switch
        {
            ("+", LiteralExpr { Value.Kind: ScalarKind.String }) => Demand.For(Use.Text | Use.NotNull),
            ("+", ListExpr) => Items(Use.List | (outer.Usage.Kinds & Use.Flattened), outer.Usage.Items) with { IsResult = outer.IsResult },
            ("+" or "-" or "*" or "/" or "//" or "**" or "<" or "<=" or ">" or ">=", LiteralExpr { Value.Kind: ScalarKind.Int }) =>
                Demand.For(Use.Int | Use.NotNull),
            ("+", _) => new Demand(outer.Usage.And(Usage.As(Use.NotNull)), IsResult: outer.IsResult),
            ("==" or "!=", LiteralExpr { Value.Kind: ScalarKind.Bool }) => Demand.For(Use.Bool),
            ("==" or "!=", LiteralExpr { Value.Kind: ScalarKind.String }) => Demand.For(Use.ComparedWithText),
            ("in", ListExpr list) when list.Items.Any(item => item is LiteralExpr { Value.Kind: ScalarKind.String }) => Demand.For(
                Use.ComparedWithText
            ),
            ("==" or "!=" or "in" or "~" or "%", _) => Demand.Plain,
            _ => Demand.For(Use.NotNull),
        };

    /// <summary>The keys of a dictionary that is written out, in braces or with <c>dict()</c>.</summary>
    public static IReadOnlyList<string> KeysOf(Expr? dictionary) =>
        dictionary switch
        {
            DictExpr dict => [.. dict.Keys.OfType<LiteralExpr>().Select(key => key.Value.Text)],
            CallExpr call => [.. call.Arguments.Select(argument => argument.Name).OfType<string>()],
            _ => [],
        };

    private static Demand Items(Use kinds, Usage? items) => new(Usage.As(kinds | Use.NotNull, items));

    private static Usage KeyNamed(Argument? argument) =>
        argument?.Value is LiteralExpr { Value.Kind: ScalarKind.String } key
            ? new Usage(Use.MaybeDict, [key.Value.Text.Split('.')[0]])
            : Usage.None;
}
