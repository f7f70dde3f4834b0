using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The spec type that a value has once it is templated: <c>raw</c> if it varies, and null if it cannot be told.</summary>
/// <param name="flow">The role.</param>
/// <param name="project">If given, names have every value that the project gives them, and nothing is guessed. Otherwise they have the role's own.</param>
internal sealed class ValueTypes(RoleFlow flow, KnownValues? project = null)
{
    private readonly StaticScope scope = StaticScope.Empty with
    {
        TrustsDefaults = true,
        EarlyValues = project is null ? null : project.EarlyValues,
    };
    private readonly Dictionary<string, Known> known = [];

    public static OptionType? Join(OptionType? left, OptionType? right) =>
        left == right ? left
        : left is null || right is null ? null
        : (left, right) is (OptionType.Int, OptionType.Float) or (OptionType.Float, OptionType.Int) ? OptionType.Float
        : OptionType.Raw;

    public static bool IsSwitchWord(Expr? value) =>
        value
            is LiteralExpr
        {
            Value: { Kind: ScalarKind.Bool }
                    or { Kind: ScalarKind.String, Text: "true" or "false" or "True" or "False" or "yes" or "no" }
        };

    /// <summary>The one type of some values, of which there is at least one.</summary>
    public OptionType? OfAll(IReadOnlyList<YamlNode> values)
    {
        var type = Of(values[0]);
        for (var index = 1; index < values.Count; index++)
        {
            type = Join(type, Of(values[index]));
        }

        return type;
    }

    public OptionType? Of(YamlNode value) =>
        value switch
        {
            YamlSequence => OptionType.List,
            YamlMapping => OptionType.Dict,
            YamlScalar { IsTemplate: true } text => flow.Jinja.Template(text).Scan is { Sole: { } sole } scan
                ? Of(sole, scan)
                : OptionType.Str,

            // A mode such as 0644 is a number only by accident, and "u=rw" does as well.
            YamlScalar { Kind: ScalarKind.Int, Text: ['0', _, ..] } => OptionType.Raw,
            YamlScalar { Kind: ScalarKind.Int } number => number.Text.Contains(':') ? OptionType.Raw : OptionType.Int,
            YamlScalar { Kind: ScalarKind.Bool } => OptionType.Bool,
            YamlScalar { Kind: ScalarKind.Float } => OptionType.Float,
            YamlScalar { Kind: ScalarKind.Null } => OptionType.Raw,
            _ => OptionType.Str,
        };

    public OptionType? Of(Expr value, JinjaScan scan) =>
        value switch
        {
            LiteralExpr literal => Of(literal.Value.IsTemplate ? YamlScalar.Of("") : literal.Value),
            ListExpr => OptionType.List,
            DictExpr => OptionType.Dict,
            TestExpr or UnaryExpr { Operator: "not" } => OptionType.Bool,
            UnaryExpr sign => Of(sign.Operand, scan),
            NameExpr name => OfName(name.Name),
            ConditionalExpr choice => Join(Of(choice.Then, scan), choice.Else is null ? OptionType.Str : Of(choice.Else, scan)),
            BinaryExpr binary => OfBinary(binary, scan),
            FilterExpr filter => OfFilter(filter, scan),
            AccessExpr { Key: SliceExpr } slice => Of(slice.Target, scan),
            AccessExpr { Target: NameExpr { Name: "ansible_facts" }, KeyName: { } fact } => KnownFacts.TypeOf(fact),
            AccessExpr => flow.Statics.Of(value, scan, scope) is [_, ..] values ? OfAll(values) : null,
            CallExpr { Target: NameExpr { Name: "query" or "q" } }
            or CallExpr { Target: AccessExpr { KeyName: "split" or "rsplit" or "splitlines" } } => OptionType.List,
            CallExpr { Target: NameExpr { Name: "dict" } } => OptionType.Dict,
            CallExpr { Target: AccessExpr { KeyName: "startswith" or "endswith" } } => OptionType.Bool,
            CallExpr { Target: NameExpr { Name: "lookup" }, Arguments: [{ Value: LiteralExpr plugin }, ..] } => PluginNames.Short(
                plugin.Value.Text
            )
                is "env"
                    or "file"
                    or "password"
                    or "pipe"
                ? OptionType.Str
                : null,
            _ => null,
        };

    // Before 2.19, omit is a marker string, which only the text types accept.
    private static OptionType? OfAnsiblesName(string name) =>
        name switch
        {
            "omit" or "inventory_hostname" or "inventory_hostname_short" or "playbook_dir" or "role_path" or "role_name" => OptionType.Str,
            "ansible_check_mode" or "ansible_diff_mode" => OptionType.Bool,
            "group_names" or "ansible_play_hosts" or "ansible_play_hosts_all" or "ansible_play_batch" => OptionType.List,
            _ => name.StartsWith("ansible_", StringComparison.Ordinal) ? KnownFacts.TypeOf(name["ansible_".Length..]) : null,
        };

    private IReadOnlyList<YamlNode>? ValuesOf(string name) =>
        project is not null ? project.EarlyValues(name)
        : flow.Role.Vars.Find(name) is null && flow.Role.Defaults.Find(name) is { } byDefault ? [byDefault.Value]
        : flow.Lazy.ValuesOf(name);

    private OptionType? OfName(string name)
    {
        if (name == "omit" || ValuesOf(name) is not { } values)
        {
            return OfAnsiblesName(name);
        }

        if (known.TryAdd(name, new Known(null)))
        {
            known[name] = StackGuard.Run(() => new Known(OfAll(values)));
        }

        return known[name].Type;
    }

    private OptionType? OfBinary(BinaryExpr binary, JinjaScan scan)
    {
        if (binary.Operator is "==" or "!=" or "<" or "<=" or ">" or ">=" or "in" or "~")
        {
            return binary.Operator == "~" ? OptionType.Str : OptionType.Bool;
        }

        var (left, right) = (Of(binary.Left, scan), Of(binary.Right, scan));
        return (binary.Operator, left, right) switch
        {
            ("and" or "or", _, _) => Join(left, right),
            ("+", OptionType.List, _) or ("+", _, OptionType.List) => OptionType.List,
            ("+" or "%" or "*", OptionType.Str, _) or ("+", _, OptionType.Str) => OptionType.Str,
            ("/" or "**", _, _) => OptionType.Float,
            (_, OptionType.Int or OptionType.Float, OptionType.Int or OptionType.Float) => Join(left, right),
            _ => null,
        };
    }

    private OptionType? OfFilter(FilterExpr filter, JinjaScan scan) =>
        filter.Name switch
        {
            "default" => OfDefault(filter, scan),
            "ternary" when filter.Arguments.Count > 0 => OfTernary(filter, scan),
            "mandatory" or "abs" => Of(filter.Input, scan),
            "bool" => OptionType.Bool,
            "int" or "length" or "count" => OptionType.Int,
            "float" or "round" => OptionType.Float,
            "list"
            or "unique"
            or "sort"
            or "flatten"
            or "union"
            or "intersect"
            or "difference"
            or "symmetric_difference"
            or "split"
            or "dict2items"
            or "regex_findall" => OptionType.List,
            "combine" or "items2dict" => OptionType.Dict,
            "string"
            or "join"
            or "lower"
            or "upper"
            or "trim"
            or "replace"
            or "regex_replace"
            or "basename"
            or "dirname"
            or "format"
            or "quote"
            or "to_json"
            or "to_yaml"
            or "hash"
            or "password_hash"
            or "b64encode"
            or "b64decode"
            or "capitalize"
            or "title"
            or "realpath"
            or "expanduser"
            or "path_join" => OptionType.Str,
            _ => null,
        };

    private OptionType? OfTernary(FilterExpr filter, JinjaScan scan)
    {
        var type = Of(filter.Arguments[0].Value, scan);
        foreach (var other in filter.Arguments.Skip(1))
        {
            type = Join(type, Of(other.Value, scan));
        }

        return type;
    }

    private OptionType? OfDefault(FilterExpr filter, JinjaScan scan)
    {
        var fallback = Proofs.FallbackOf(filter);
        var fallbackType = fallback is null ? OptionType.Str : Of(fallback, scan);
        var isAlwaysThere = filter.Input is NameExpr name && flow.Role.Defaults.Find(name.Name) is not null && filter.Arguments.Count < 2;
        if (Of(filter.Input, scan) is { } own)
        {
            return isAlwaysThere ? own : Join(own, fallbackType);
        }

        if (project is not null)
        {
            var isNeverGiven =
                filter.Input is NameExpr absent
                && !AnsibleNames.IsOwnedByAnsible(absent.Name, flow.Prefix)
                && project.Own(absent.Name) is null
                && project.InForce(absent.Name).Count == 0;
            return !isNeverGiven ? null
                : IsSwitchWord(fallback) ? OptionType.Bool
                : fallbackType;
        }

        // The fallback stands for a value of its own type, unless it is false or negative, which people use for "nothing".
        var meansNothing = fallback is UnaryExpr { Operator: "-" } or LiteralExpr { Value: { Kind: ScalarKind.Bool, BoolValue: false } };
        return isAlwaysThere || meansNothing ? null : fallbackType;
    }

    private sealed record Known(OptionType? Type);
}
