using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The spec type that a value has once it is templated: <c>raw</c> if it varies, and null if it cannot be told.</summary>
internal sealed class ValueTypes(RoleFlow flow)
{
    private readonly Dictionary<string, string?> known = [];

    public static string? Join(string? left, string? right) =>
        left == right ? left
        : left is null || right is null ? null
        : (left, right) is ("int", "float") or ("float", "int") ? "float"
        : "raw";

    public string? Of(YamlNode value) =>
        value switch
        {
            YamlSequence => "list",
            YamlMapping => "dict",
            YamlScalar { IsTemplate: true } text => flow.Jinja.Template(text).Scan is { Sole: { } sole } scan ? Of(sole, scan) : "str",

            // A mode such as 0644 is a number only by accident, and "u=rw" does as well.
            YamlScalar { Kind: ScalarKind.Int, Text: ['0', _, ..] } => "raw",
            YamlScalar { Kind: ScalarKind.Int } number => number.Text.Contains(':') ? "raw" : "int",
            YamlScalar { Kind: ScalarKind.Bool } => "bool",
            YamlScalar { Kind: ScalarKind.Float } => "float",
            YamlScalar { Kind: ScalarKind.Null } => "raw",
            _ => "str",
        };

    public string? Of(Expr value, JinjaScan scan) =>
        value switch
        {
            LiteralExpr literal => Of(literal.Value.IsTemplate ? YamlScalar.Of("") : literal.Value),
            ListExpr => "list",
            DictExpr => "dict",
            TestExpr or UnaryExpr { Operator: "not" } => "bool",
            UnaryExpr sign => Of(sign.Operand, scan),
            NameExpr name => OfName(name.Name),
            ConditionalExpr choice => Join(Of(choice.Then, scan), choice.Else is null ? "str" : Of(choice.Else, scan)),
            BinaryExpr binary => OfBinary(binary, scan),
            FilterExpr filter => OfFilter(filter, scan),
            AccessExpr { Key: SliceExpr } slice => Of(slice.Target, scan),
            AccessExpr { Target: NameExpr { Name: "ansible_facts" }, KeyName: { } fact } => KnownFacts.TypeOf(fact),
            AccessExpr => flow.Statics.Of(value, scan, StaticScope.Empty with { TrustsDefaults = true }) is [_, ..] values
                ? values.Select(Of).Aggregate(Join)
                : null,
            CallExpr { Target: NameExpr { Name: "query" or "q" } }
            or CallExpr { Target: AccessExpr { KeyName: "split" or "rsplit" or "splitlines" } } => "list",
            CallExpr { Target: NameExpr { Name: "dict" } } => "dict",
            CallExpr { Target: AccessExpr { KeyName: "startswith" or "endswith" } } => "bool",
            CallExpr { Target: NameExpr { Name: "lookup" }, Arguments: [{ Value: LiteralExpr plugin }, ..] } => PluginNames.Short(
                plugin.Value.Text
            )
                is "env"
                    or "file"
                    or "password"
                    or "pipe"
                ? "str"
                : null,
            _ => null,
        };

    private string? OfName(string name)
    {
        // Before 2.19, omit is a marker string, which only the text types accept.
        if (name == "omit" || !flow.Lazy.Has(name))
        {
            return name is "omit" or "inventory_hostname" or "inventory_hostname_short" or "playbook_dir" or "role_path" or "role_name"
                    ? "str"
                : name is "ansible_check_mode" or "ansible_diff_mode" ? "bool"
                : name.StartsWith("ansible_", StringComparison.Ordinal) ? KnownFacts.TypeOf(name["ansible_".Length..])
                : null;
        }

        if (known.TryAdd(name, null))
        {
            var values =
                flow.Role.Vars.Find(name) is null && flow.Role.Defaults.Find(name) is { } byDefault
                    ? [byDefault.Value]
                    : flow.Lazy.ValuesOf(name)!;
            known[name] = StackGuard.Run(() => values.Select(Of).Aggregate(Join));
        }

        return known[name];
    }

    private string? OfBinary(BinaryExpr binary, JinjaScan scan)
    {
        if (binary.Operator is "==" or "!=" or "<" or "<=" or ">" or ">=" or "in" or "~")
        {
            return binary.Operator == "~" ? "str" : "bool";
        }

        var (left, right) = (Of(binary.Left, scan), Of(binary.Right, scan));
        return (binary.Operator, left, right) switch
        {
            ("and" or "or", _, _) => Join(left, right),
            ("+", "list", _) or ("+", _, "list") => "list",
            ("+" or "%" or "*", "str", _) or ("+", _, "str") => "str",
            ("/" or "**", _, _) => "float",
            (_, "int" or "float", "int" or "float") => Join(left, right),
            _ => null,
        };
    }

    private string? OfFilter(FilterExpr filter, JinjaScan scan) =>
        filter.Name switch
        {
            "default" => OfDefault(filter, scan),
            "ternary" when filter.Arguments.Count > 0 => filter.Arguments.Select(argument => Of(argument.Value, scan)).Aggregate(Join),
            "mandatory" or "abs" => Of(filter.Input, scan),
            "bool" => "bool",
            "int" or "length" or "count" => "int",
            "float" or "round" => "float",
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
            or "regex_findall" => "list",
            "combine" or "items2dict" => "dict",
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
            or "path_join" => "str",
            _ => null,
        };

    // The fallback stands for a value of its own type, unless it is empty, false or negative, which people use for "nothing".
    private string? OfDefault(FilterExpr filter, JinjaScan scan)
    {
        var fallback = Proofs.FallbackOf(filter);
        var fallbackType = fallback is null ? "str" : Of(fallback, scan);
        var isAlwaysThere = filter.Input is NameExpr name && flow.Role.Defaults.Find(name.Name) is not null && filter.Arguments.Count < 2;
        return Of(filter.Input, scan) is { } own
            ? isAlwaysThere
                ? own
                : Join(own, fallbackType)
            : isAlwaysThere
            || fallback is UnaryExpr { Operator: "-" }
            || (fallback is LiteralExpr { Value.Kind: ScalarKind.Bool } && Proofs.IsEmpty(fallback))
                ? null
                : fallbackType;
    }
}
