using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Files;

// Spells templated names as patterns, with * for each part that is not known.
internal sealed partial class StaticValues
{
    /// <summary>Stands for <c>role_path</c> in a pattern.</summary>
    public const string RoleRoot = "\u0001";

    private const int MostPatterns = 2000;

    public List<string> Spell(YamlScalar text, StaticScope scope) => Spell(text, new Query(scope));

    public List<string> Spell(Expr value, JinjaScan scan, StaticScope scope) => Spell(value, scan, new Query(scope));

    /// <summary>A file's name. If all of it is the caller's choice, the defaults say which file is meant, and the bare <c>*</c> stays as a sign.</summary>
    public List<string> SpellFile(YamlScalar text, StaticScope scope) => WithDefaults(inner => Spell(text, inner), scope);

    public List<string> SpellFile(Expr value, JinjaScan scan, StaticScope scope) =>
        WithDefaults(
            inner =>
                value is ListExpr choices ? [.. choices.Items.SelectMany(item => Spell(item, scan, inner))] : Spell(value, scan, inner),
            scope
        );

    /// <summary>The names that the terms of <c>first_found</c> offer.</summary>
    public List<string> SpellCandidates(YamlNode terms, StaticScope scope) => Candidates(terms, new Query(scope));

    public bool IsFileLookup(YamlNode value) =>
        value is YamlScalar { IsTemplate: true } text
        && jinja.Template(text).Scan.Lookups.Any(lookup => lookup.Name is "first_found" or "fileglob");

    private static List<string> WithDefaults(Func<StaticScope, List<string>> spell, StaticScope scope) =>
        spell(scope) is var patterns && patterns.Contains("*")
            ? [.. patterns.Union(spell(scope with { TrustsDefaults = true }))]
            : patterns;

    private static List<string> Join(List<string> left, List<string> right) =>
        (long)left.Count * right.Count > MostPatterns
            ? ["*"]
            :
            [
                .. left.SelectMany(start =>
                        right.Select(end =>
                            start.Length + end.Length > 1000 ? "*" : (start + end).Replace("**", "*", StringComparison.Ordinal)
                        )
                    )
                    .Distinct(),
            ];

    private List<string> Spell(YamlNode value, Query query)
    {
        if (value is not YamlScalar { IsTemplate: true } text)
        {
            return [value.AsText ?? "*"];
        }

        var scan = jinja.Template(text).Scan;
        return [.. SpellBody(scan.Body, scan, query).Select(pattern => pattern.Trim())];
    }

    private List<string> SpellBody(IReadOnlyList<Statement> body, JinjaScan scan, Query query) =>
        body.Aggregate(
            new List<string> { "" },
            (start, statement) =>
                Join(
                    start,
                    statement switch
                    {
                        TextStatement plain => [scan.Text[plain.Start..plain.End]],
                        OutputStatement output => Spell(output.Value, scan, query),
                        IfStatement choice =>
                        [
                            .. choice.Branches.SelectMany(branch => SpellBody(branch.Body, scan, query)),
                            .. Enumerable.Repeat("", choice.Branches[^1].Test is null ? 0 : 1),
                        ],
                        _ => ["*"],
                    }
                )
        );

    private List<string> Spell(Expr value, JinjaScan scan, Query query) =>
        query.Step<List<string>>(() =>
            value switch
            {
                NameExpr { Name: "role_path" } => [RoleRoot],
                NameExpr { Name: "role_name" or "ansible_role_name" } => [role.Name],
                NameExpr { Name: "playbook_dir" or "inventory_dir" } => ["/*"],
                NameExpr name when Bound(name.Name, query) is { } values => [.. values.SelectMany(bound => Spell(bound, query)).Distinct()],
                AccessExpr access when Picked(access, scan, query) is { } values =>
                [
                    .. values.SelectMany(picked => Spell(picked, query)).Distinct(),
                ],
                LiteralExpr literal => [literal.Value.Text],
                BinaryExpr { Operator: "~" or "+" } both => Join(Spell(both.Left, scan, query), Spell(both.Right, scan, query)),
                ConditionalExpr choice =>
                [
                    .. Spell(choice.Then, scan, query).Union(choice.Else is null ? [""] : Spell(choice.Else, scan, query)),
                ],
                FilterExpr { Name: "default", Arguments: [var fallback, ..] } filter =>
                [
                    .. Spell(filter.Input, scan, query).Union(Spell(fallback.Value, scan, query)),
                ],
                FilterExpr { Name: "ternary" } filter => [.. filter.Arguments.SelectMany(argument => Spell(argument.Value, scan, query))],
                FilterExpr { Name: "lower" } filter => [.. Spell(filter.Input, scan, query).Select(pattern => pattern.ToLowerInvariant())],
                FilterExpr { Name: "basename" } filter =>
                [
                    .. Spell(filter.Input, scan, query).Select(pattern => pattern[(pattern.LastIndexOf('/') + 1)..]),
                ],
                FilterExpr { Name: "mandatory" or "string" or "trim" or "first" or "list" } filter => Spell(filter.Input, scan, query),
                CallExpr
                {
                    Target: NameExpr { Name: "lookup" or "query" or "q" },
                    Arguments: [{ Value: LiteralExpr plugin }, _, ..]
                } call => SpellLookup(plugin.Value.Text, call, scan, query),
                _ => null,
            }
        ) ?? ["*"];

    // Projects write their own lookups to find files, and these take the file's name just as first_found does.
    private List<string>? SpellLookup(string plugin, CallExpr call, JinjaScan scan, Query query)
    {
        if (PluginNames.Short(plugin) is "env" or "vars" or "file" or "pipe" or "template" or "config" or "password" or "ini")
        {
            return null;
        }

        var arguments = call
            .Arguments.Skip(1)
            .ToLookup(argument => argument.Name is null or "*" ? "files" : argument.Name, argument => Written(argument.Value, scan));
        return Candidates(new YamlMapping([.. arguments.Select(group => new YamlEntry(group.Key, new YamlSequence([.. group])))]), query);
    }

    private List<string> Candidates(YamlNode terms, Query query) =>
        query.Step<List<string>>(() =>
            terms switch
            {
                YamlSequence list => [.. list.Items.SelectMany(item => Candidates(item, query))],
                YamlMapping options when options["files"] is { } files => options["paths"] is { } paths
                    ? [.. Join(Join(Candidates(paths, query), ["/"]), Candidates(files, query)).Union(Candidates(files, query))]
                    : Candidates(files, query),
                YamlScalar { IsTemplate: true } when Of(terms, query) is { } values && values.All(value => value is not YamlScalar) =>
                [
                    .. values.SelectMany(value => Candidates(value, query)),
                ],
                _ => Spell(terms, query),
            }
        ) ?? ["*"];
}
