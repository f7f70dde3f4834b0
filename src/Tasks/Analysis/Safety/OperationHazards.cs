using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>What can go wrong in a template although each name in it is defined: lookups, filters, missing keys, and values of the wrong kind.</summary>
internal sealed class OperationHazards(RoleFlow flow, KnownValues values, EarlyNames names)
{
    private readonly StaticScope early = StaticScope.Empty with { EarlyValues = values.EarlyValues };

    public IEnumerable<Hazard> In(JinjaSource source, ValuePlace place)
    {
        var scan = source.Scan;
        IEnumerable<Hazard?> found =
        [
            .. scan.Faults.Select(fault => new Hazard(
                HazardKind.Broken,
                "does not parse",
                "Fix it, or tag it !unsafe.",
                source.Locate(fault.Start, fault.End)
            )),
            .. scan.Lookups.Select(lookup => OfLookup(lookup, source)),
            .. scan.Undefs.Select(call => new Hazard(
                HazardKind.Undefined,
                "calls undef()",
                "Remove the default, and the input is required where it is always read.",
                source.Locate(call)
            )),
            .. scan.Reads.Select(read => OfOperand(read, source)),
            .. scan
                .ComputedReads.Where(read => !read.Demand.MayBeUndefined)
                .Select(read => new Hazard(
                    HazardKind.MayBeAbsent,
                    "reads a variable by a computed name",
                    "Give the lookup a default.",
                    source.Locate(read.Name)
                )),
            .. scan.Accesses.Select(access => OfAccess(access, source, place)),
            .. scan.Filters.Select(filter => OfFilter(filter, source)),
            .. scan.Tests.Select(test => OfTest(test, source)),
        ];
        return found.OfType<Hazard>();
    }

    private static Hazard? OfLookup(LookupCall lookup, JinjaSource source) =>
        lookup.Name is { } name && BuiltInPlugins.IsHarmlessLookup(name)
            ? null
            : new Hazard(
                HazardKind.Lookup,
                $"runs the lookup '{lookup.Name ?? source.Scan.Spelling(lookup.Call.Arguments[0].Value)}'",
                "Move the lookup to the task that needs it.",
                source.Locate(lookup.Call)
            );

    private static Hazard Uses(string what, string why, Location location) =>
        new(HazardKind.Filter, $"uses {what}, which {why}", "Move it to the task that needs it.", location);

    private static string? TextOf(Argument? argument) =>
        argument?.Value is LiteralExpr { Value.Kind: ScalarKind.String } text ? text.Value.Text : null;

    /// <summary>How a value is unfit for a use, in words that follow "which"; null if it fits.</summary>
    private static string? Misfit(Usage usage, YamlNode value) =>
        value switch
        {
            YamlScalar { IsTemplate: true } or YamlScalar { Kind: ScalarKind.Vault } => null,
            { IsNull: true } => "may be null",
            { AsText: "" } when usage.Has(Use.NotEmpty) => "may be empty",
            not YamlMapping when usage.Has(Use.Dict) => "may be no dictionary",
            YamlScalar { Kind: not ScalarKind.String } when usage.Has(Use.List | Use.Iterated) => "may be no list",
            not YamlScalar { Kind: ScalarKind.String } when usage.Has(Use.Text) && !usage.Has(Use.NotEmpty) => "may be no text",
            not YamlScalar { Kind: ScalarKind.Int or ScalarKind.Float or ScalarKind.Bool } when usage.Has(Use.Int) => "may be no number",
            _ => null,
        };

    private IReadOnlyList<YamlNode>? ValuesOf(Expr value, JinjaSource source) => flow.Statics.Of(value, source.Scan, early);

    private Hazard? OfOperand(NameRead read, JinjaSource source)
    {
        var (name, usage) = (read.Name, read.Demand.Usage);
        if (read.IsProven || !usage.Has(Use.NotNull))
        {
            return null;
        }

        // Under a condition, the template may have asked for the value's type first.
        var written = ValuesOf(new NameExpr(name), source) ?? values.EarlyValues(name) ?? (values.Own(name) is { } own ? [own.Value] : []);
        var judged = written.Where(value => read.Condition is null || value.IsNull || value.AsText == "");
        var why = name is "inventory_dir" or "inventory_file" or "ansible_config_file"
            ? "may be null"
            : judged.Select(value => Misfit(usage, value)).FirstOrDefault(misfit => misfit is not null);
        return why is null
            ? null
            : new Hazard(
                HazardKind.Null,
                $"needs '{name}', which {why}",
                $"Guard it, as in '{name} | default(..., true)'.",
                source.Locate(read.At)
            );
    }

    private Hazard? OfAccess(AccessExpr access, JinjaSource source, ValuePlace place)
    {
        var (scan, root) = (source.Scan, access.Target);
        while (root is AccessExpr inner)
        {
            root = inner.Target;
        }

        var isLocal = root is NameExpr && !scan.Reads.Exists(read => read.At.Start == root.Start);
        var path = Proofs.PathOf(access);
        return isLocal || (path is not null && (Proofs.Covers(place.Proven, path) || IsOwnGroup(path, place))) ? null
            : root is NameExpr name && names.IsAnsibles(name.Name)
                ? names.WhyFactAbsent(path, scan.Spelling(access), () => source.Locate(access))
            : AlwaysHasKey(access, source) ? null
            : EarlyNames.Needs(HazardKind.MissingKey, scan.Spelling(access), "which may be missing", source.Locate(access));
    }

    // A play on one group runs only if the group has a first host.
    private static bool IsOwnGroup(string path, ValuePlace place) =>
        path.Split('.') is ["groups", var group, .. [] or ["0"]]
        && place.Uses.Count > 0
        && place.Uses.All(use => use.Run?.Play.Hosts == group);

    private bool AlwaysHasKey(AccessExpr access, JinjaSource source)
    {
        if (access.Target is FilterExpr { Name: "split" } or CallExpr { Target: AccessExpr { KeyName: "split" or "rsplit" } })
        {
            return access.Key is LiteralExpr { Value.Text: "0" } or UnaryExpr { Operand: LiteralExpr { Value.Text: "1" } };
        }

        return access.Target is FilterExpr { Name: "splitext" or "urlsplit" }
            || (
                ValuesOf(access.Target, source) is { } containers
                && ValuesOf(access.Key, source) is { } keys
                && containers.All(container => keys.All(key => StaticValues.Pick(container, key) is not null))
            );
    }

    private Hazard? OfFilter(FilterExpr filter, JinjaSource source)
    {
        var first = TextOf(filter.Arguments.FirstOrDefault(argument => argument.Name is null));
        var applied = filter.Name == "map" && first is not null ? PluginNames.Short(first) : filter.Name;
        var test = filter.Name switch
        {
            "select" or "reject" => first,
            "selectattr" or "rejectattr" => TextOf(filter.Arguments.ElementAtOrDefault(1)),
            _ => null,
        };
        var key = filter.Name switch
        {
            "selectattr" or "rejectattr" or "groupby" or "subelements" when test is not ("defined" or "undefined") => first,
            _ when filter.Arguments.Any(argument => argument.Name == "default") => null,
            _ => TextOf(filter.Arguments.FirstOrDefault(argument => argument.Name == "attribute")),
        };
        return !BuiltInPlugins.IsFilter(applied) ? Uses($"the filter '{applied}'", "is not part of ansible-core", source.Locate(filter))
            : test is not null && !BuiltInPlugins.IsTest(PluginNames.Short(test))
                ? Uses($"the test '{test}'", "is not part of ansible-core", source.Locate(filter))
            : applied is "password_hash" or "unvault" or "vault"
                ? Uses($"the filter '{applied}'", "needs a library or a secret on the controller", source.Locate(filter))
            : applied == "extract" ? Uses("the filter 'extract'", "fails on a missing key", source.Locate(filter))
            : key is not null && !ItemsHaveKey(filter.Input, key, source)
                ? Uses($"the key '{key}' of each item", "may be missing", source.Locate(filter))
            : null;
    }

    private bool ItemsHaveKey(Expr list, string key, JinjaSource source) =>
        list is FilterExpr { Name: "selectattr" or "rejectattr" or "select" or "reject" or "sort" or "unique" } narrowed
            ? KeepsOnlyItemsWith(narrowed, key) || ItemsHaveKey(narrowed.Input, key, source)
            : (list is FilterExpr { Name: "dict2items" } && key is "key" or "value")
                || ValuesOf(list, source)
                    ?.All(items =>
                        items is YamlSequence sequence
                        && sequence.Items.All(item => key.Split('.').Aggregate((YamlNode?)item, (node, part) => node?[part]) is not null)
                    ) == true;

    private static bool KeepsOnlyItemsWith(FilterExpr filter, string key) =>
        filter is { Name: "selectattr", Arguments: [var attribute, var test] } && TextOf(attribute) == key && TextOf(test) == "defined";

    // Comparing a word such as 'latest' with a number is an error.
    private Hazard? OfTest(TestExpr test, JinjaSource source) =>
        !BuiltInPlugins.IsTest(test.Name) ? Uses($"the test '{test.Name}'", "is not part of ansible-core", source.Locate(test))
        : test.Name is "version" or "version_compare" && ValuesOf(test.Input, source)?.Any(IsNoVersion) == true
            ? Uses($"the test '{test.Name}'", $"fails on a value that '{source.Scan.Spelling(test.Input)}' may have", source.Locate(test))
        : null;

    private static bool IsNoVersion(YamlNode value) =>
        value is not YamlScalar { IsTemplate: true } && value.AsText is not ([>= '0' and <= '9', ..] or ['v', >= '0' and <= '9', ..]);
}
