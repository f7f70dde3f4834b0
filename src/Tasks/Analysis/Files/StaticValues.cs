using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Files;

/// <summary>Follows references between values that are written in the role. Nothing is evaluated: what is not written out is unknown.</summary>
internal sealed partial class StaticValues(Role role, JinjaCache jinja, Func<string, IReadOnlyList<YamlNode>?> ownVars)
{
    // What a fact or an include's vars replace is not fixed by its entry in vars/.
    private readonly Lazy<HashSet<string>> replaced = new(() =>
        [
            .. AnsibleTask
                .Flatten(role.TaskFiles.SelectMany(file => file.Tasks))
                .Select(task => task.Module == "set_fact" ? task.Arguments : task.Node["vars"] as YamlMapping ?? YamlMapping.Empty)
                .SelectMany(names => names.Entries.Select(entry => entry.Name)),
        ]
    );

    /// <summary>The values that something may have; null if they are not all known.</summary>
    public IReadOnlyList<YamlNode>? Of(YamlNode value, StaticScope scope) => Of(value, new Query(scope));

    public IReadOnlyList<YamlNode>? Of(Expr value, JinjaScan scan, StaticScope scope) => Of(value, scan, new Query(scope));

    /// <summary>A mapping as <c>dict2items</c> gives it.</summary>
    public static YamlSequence Pairs(YamlMapping mapping) =>
        new([.. mapping.Entries.Select(entry => new YamlMapping([new YamlEntry("key", entry.Key), new YamlEntry("value", entry.Value)]))]);

    /// <summary>The value under a key or at an index; null if there is none.</summary>
    public static YamlNode? Pick(YamlNode container, YamlNode key) =>
        (container, key) switch
        {
            (YamlMapping mapping, YamlScalar { Kind: ScalarKind.String } name) => mapping[name.Text],
            (YamlMapping mapping, _) => mapping.Entries.FirstOrDefault(entry => YamlValues.Equal(entry.Key, key))?.Value,
            (YamlSequence list, YamlScalar { Kind: ScalarKind.Int } index) when index.IntValue >= 0 && index.IntValue < list.Items.Count =>
                list.Items[(int)index.IntValue],
            _ => null,
        };

    private static List<YamlNode>? Union(IEnumerable<IReadOnlyList<YamlNode>?> parts)
    {
        var all = new List<YamlNode>();
        foreach (var part in parts)
        {
            if (part is null)
            {
                return null;
            }

            all.AddRange(part);
        }

        return all;
    }

    private static YamlNode Written(Expr value, JinjaScan scan) =>
        value switch
        {
            LiteralExpr literal => literal.Value,
            ListExpr list => new YamlSequence([.. list.Items.Select(item => Written(item, scan))]),
            DictExpr dict when dict.Keys.All(key => key is LiteralExpr) => new YamlMapping([
                .. dict.Keys.Zip(dict.Values, (key, item) => new YamlEntry(((LiteralExpr)key).Value, Written(item, scan))),
            ]),
            _ => YamlScalar.Of($"{{{{ {scan.Text[value.Start..value.End]} }}}}"),
        };

    private IReadOnlyList<YamlNode>? Of(YamlNode value, Query query) =>
        value is YamlScalar { IsTemplate: true } scalar
        && jinja.Template(scalar).Scan is var scan
        && scan.Body.Any(statement => statement is not (TextStatement or OutputStatement))
            ? null
        : value is YamlScalar { IsTemplate: true } text && jinja.Template(text).Scan is { Sole: { } sole } whole ? Of(sole, whole, query)
        : [value];

    private IReadOnlyList<YamlNode>? Of(Expr value, JinjaScan scan, Query query) =>
        query.Step(() =>
            value switch
            {
                LiteralExpr or ListExpr => [Written(value, scan)],
                DictExpr => Written(value, scan) is YamlMapping mapping ? [mapping] : null,
                NameExpr name => Bound(name.Name, query) is { } values ? Union(values.Select(bound => Of(bound, query))) : null,
                AccessExpr access => Picked(access, scan, query) is { } values ? Union(values.Select(picked => Of(picked, query))) : null,
                ConditionalExpr { Else: { } other } choice => Union([Of(choice.Then, scan, query), Of(other, scan, query)]),
                FilterExpr { Name: "default", Arguments.Count: < 2 } filter => Of(filter.Input, scan, query),
                FilterExpr { Name: "mandatory" } filter => Of(filter.Input, scan, query),
                FilterExpr { Name: "dict2items", Arguments.Count: 0 } filter => Mapped(filter.Input, scan, query, Pairs),
                FilterExpr { Name: "list" } filter => Of(filter.Input, scan, query)
                    ?.Select(inner => inner is YamlMapping mapping ? Keys(mapping) : inner)
                    .ToList(),
                CallExpr { Target: AccessExpr { KeyName: "keys" } method } => Mapped(method.Target, scan, query, Keys),
                _ => null,
            }
        );

    private static YamlSequence Keys(YamlMapping mapping) => new([.. mapping.Entries.Select(entry => entry.Key)]);

    private List<YamlNode>? Mapped(Expr value, JinjaScan scan, Query query, Func<YamlMapping, YamlNode> convert) =>
        Of(value, scan, query) is { } values && values.All(inner => inner is YamlMapping)
            ? [.. values.Cast<YamlMapping>().Select(convert)]
            : null;

    private IReadOnlyList<YamlNode>? Bound(string name, Query query) =>
        query.Scope.TryFind(name, out var values) ? values
        : query.Scope.EarlyValues is { } early ? early(name)
        : !query.Scope.TrustsDefaults && replaced.Value.Contains(name) ? null
        : role.Defaults.Find(name) is not { } byDefault || role.Vars.Find(name) is not null ? ownVars(name)
        : query.Scope.TrustsDefaults ? [byDefault.Value]
        : null;

    // An unknown key may be any of them.
    private List<YamlNode>? Picked(AccessExpr access, JinjaScan scan, Query query)
    {
        var keys = Of(access.Key, scan, query);
        var isKnown = keys?.All(key => key is YamlScalar { IsTemplate: false }) == true;
        var picked =
            access.Key is SliceExpr
                ? null
                : Of(access.Target, scan, query)
                    ?.SelectMany(container =>
                        isKnown
                            ? keys!.Select(key => Pick(container, key)).OfType<YamlNode>()
                            : (container as YamlMapping)?.Entries.Select(entry => entry.Value) ?? (container as YamlSequence)?.Items ?? []
                    )
                    .ToList();
        return picked is { Count: > 0 } ? picked : null;
    }

    /// <summary>One question's allowance, so that values that refer to each other, or fan out, end as unknown.</summary>
    private sealed class Query(StaticScope scope)
    {
        private int stepsLeft = 20_000;
        private int depthLeft = 24;

        public StaticScope Scope { get; } = scope;

        public T? Step<T>(Func<T?> step)
            where T : class
        {
            if (--stepsLeft < 0 || depthLeft == 0)
            {
                return null;
            }

            depthLeft--;
            var result = step();
            depthLeft++;
            return result;
        }
    }
}
