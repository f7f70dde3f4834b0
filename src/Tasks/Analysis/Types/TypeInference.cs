using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The type that a spec may enforce, and the one that the author most likely means.</summary>
internal sealed record TypeAnswer(InferredType Safe, InferredType Likely);

/// <summary>Chooses a type by weight of evidence: an annotation, the default, a use, the project's values, then hints that may refuse nothing.</summary>
internal sealed class TypeInference(RoleFlow flow)
{
    private readonly ValueTypes valueTypes = new(flow);

    public TypeAnswer Infer(TypeQuestion question)
    {
        var (values, uses) = (OwnValuesOf(question), new UseTypes(question, valueTypes));
        var firm =
            FromAnnotation(question, values)
            ?? FromOwnValues(question, values, uses)
            ?? uses.Demanded()
            ?? FromGivenValues(question, values);
        var likely =
            firm
            ?? uses.Suggested()
            ?? PathByName(question)
            ?? uses.AsText()
            ?? FromName(question, values)
            ?? question.Is(OptionType.Str, TypeBasis.None, "nothing says otherwise");
        likely = likely with { ItemKind = likely.Kind != OptionType.List ? null : likely.ItemKind ?? ItemTypeOf(question, values) };
        var refusesNothing = likely.Kind is OptionType.Str or OptionType.Path or OptionType.Raw;
        var isFirm = firm is not null && firm is not { Basis: TypeBasis.GivenValue, Kind: OptionType.Int or OptionType.Float };
        return isFirm || refusesNothing
            ? new TypeAnswer(likely, likely)
            : new TypeAnswer(
                question.Is(
                    OptionType.Raw,
                    likely.Basis,
                    $"values of other types than '{likely.Kind.ToName()}' may work too",
                    likely.Reason.Location
                ),
                likely
            );
    }

    // People write {} and [] for "nothing yet", whatever the value is to be.
    private static bool IsMisleadinglyEmpty(YamlNode value, TypeQuestion question) =>
        (value, question.Usage, question.Facts.ParameterType?.Kind) switch
        {
            (YamlMapping { Entries.Count: 0 }, var usage, _) when usage.Has(Use.Dict | Use.MaybeDict) => false,
            (YamlMapping { Entries.Count: 0 }, var usage, var parameter) => usage.Has(Use.List | Use.Text)
                || usage.Items?.Keys.Count > 0
                || parameter == OptionType.List
                || question.Facts.Reads.Exists(site => site.Source.File is not null && site.Read.Demand.IsPrinted),
            (YamlSequence { Items.Count: 0 }, var usage, var parameter) => (usage.Has(Use.MaybeDict) && !usage.Has(Use.List))
                || parameter == OptionType.Dict,
            _ => false,
        };

    private IReadOnlyList<YamlNode> OwnValuesOf(TypeQuestion question) =>
        question.Default is not null ? [question.Default]
        : question.Facts.Definitions.Count > 0 ? [.. question.Facts.Definitions.Select(definition => definition.Value)]
        : [.. question.Facts.AssignedValues.Where(value => valueTypes.Of(value) is not (null or OptionType.Str))];

    private InferredType? FromAnnotation(TypeQuestion question, IReadOnlyList<YamlNode> values) =>
        flow.Role.Annotations.Variables.GetValueOrDefault(question.Name) is { } notes
        && NameHints.FromAnnotation(notes.Type) is { } type
        && values.All(value => ValueCheck.Passes(value, type))
            ? question.Is(type, TypeBasis.Annotation, "an annotation says so", notes.Location)
            : null;

    private InferredType? FromOwnValues(TypeQuestion question, IReadOnlyList<YamlNode> all, UseTypes uses)
    {
        if (all.Where(value => !value.IsNull && !flow.Lazy.IsPlaceholder(value)).ToList() is not [var first, ..] values)
        {
            return null;
        }

        InferredType Is(OptionType type, string reason) =>
            question.Is(type, TypeBasis.OwnValue, reason, first.Source is null ? null : first.Location);
        var found = valueTypes.OfAll(values);
        return found switch
        {
            null or OptionType.Str when values.Count == 1 && FallsBackToSwitch(first, question) => Is(
                OptionType.Bool,
                "it falls back to true or false, and is used as a switch"
            ),
            null when IsUsedAsOtherThanText(question, uses) || values.Exists(HasSwitchAsFallback) => Is(
                OptionType.Raw,
                "its value is computed, and is not used as text"
            ),
            null
            or OptionType.Str
                when PathByName(question) is { } path && values.All(value => value.AsText is "" or ['/' or '~' or '.' or '{', ..]) => path,
            null => Is(OptionType.Str, "its value is computed, and 'str' accepts any result"),
            OptionType.Float when NameHints.WordsOf(question.Name).Contains("version") => Is(
                OptionType.Str,
                "a version is not a number, even when it looks like one"
            ),
            OptionType.Int when question.Usage.Has(Use.Float) => Is(
                OptionType.Float,
                "it is a number that the role converts with '| float'"
            ),
            { } type when question.AlsoTakesOtherThan(type) || (values.Count == 1 && IsMisleadinglyEmpty(first, question)) => Is(
                OptionType.Raw,
                $"its value is of type '{type.ToName()}', and the role also takes other values"
            ),
            { } type => Is(type, "its value has this type"),
        };
    }

    private static bool IsUsedAsOtherThanText(TypeQuestion question, UseTypes uses) =>
        (uses.Demanded() ?? uses.Suggested()) is { Kind: not (OptionType.Str or OptionType.Path) }
        || question.Usage.Has(Use.Iterated | Use.MaybeDict | Use.Serialized);

    private bool HasSwitchAsFallback(YamlNode value) =>
        value is YamlScalar { IsTemplate: true } text
        && flow.Jinja.Template(text).Scan.Sole is FilterExpr { Name: "default" } filter
        && Proofs.FallbackOf(filter) is LiteralExpr { Value.Kind: ScalarKind.Bool };

    // "{{ shared | default(false) }}" says as much as "false" does, once the role takes the result for a switch.
    private bool FallsBackToSwitch(YamlNode value, TypeQuestion question) =>
        (question.Usage.Has(Use.Bool) || question.Facts.ParameterType?.Kind == OptionType.Bool)
        && !question.AlsoTakesOtherThan(OptionType.Bool)
        && value is YamlScalar { IsTemplate: true } text
        && flow.Jinja.Template(text).Scan is { Sole: FilterExpr { Name: "default" } filter } scan
        && ValueTypes.IsSwitchWord(Proofs.FallbackOf(filter))
        && valueTypes.Of(filter.Input, scan) is null or OptionType.Bool;

    private InferredType? FromGivenValues(TypeQuestion question, IReadOnlyList<YamlNode> own)
    {
        var literals = question
            .Given.Select(given => given.Value)
            .OfType<YamlNode>()
            .Where(value => value is not (YamlScalar { IsTemplate: true } or { IsNull: true }))
            .ToList();
        if (literals.Count == 0 || valueTypes.OfAll(literals) is not { } type)
        {
            return null;
        }

        var takesOthers = question.AlsoTakesOtherThan(type) || (type == OptionType.Dict && question.Usage.Has(Use.ShapeTested));
        return type == OptionType.Str && PathByName(question) is { } path ? path
            : takesOthers || (own.Count > 0 && type == OptionType.Bool && !question.Usage.Has(Use.Condition))
                ? question.Is(OptionType.Raw, TypeBasis.Use, "the role takes values of several types")
            : question.Is(
                type,
                TypeBasis.GivenValue,
                type == OptionType.Raw ? "the project gives it values of several types" : "the project gives it a value of this type",
                literals[0].Location
            );
    }

    private InferredType? PathByName(TypeQuestion question) =>
        NameHints.TypeOf(question.Name, flow.Prefix) == OptionType.Path
            ? question.Is(OptionType.Path, TypeBasis.Name, "its name suggests it")
            : null;

    // A value that is asked for its type, or that a macro receives, may well be a list of ports.
    private InferredType? FromName(TypeQuestion question, IReadOnlyList<YamlNode> own) =>
        NameHints.TypeOf(question.Name, flow.Prefix) is not { } type || own.Any(value => value.IsNull) ? null
        : question.Usage.Has(Use.ShapeTested | Use.HandedOn)
            ? question.Is(OptionType.Raw, TypeBasis.Use, "the role may take values of several types")
        : question.Is(type, TypeBasis.Name, "its name suggests it");

    private OptionType? ItemTypeOf(TypeQuestion question, IReadOnlyList<YamlNode> values)
    {
        List<YamlNode> ItemsIn(IEnumerable<YamlNode> lists) => [.. lists.OfType<YamlSequence>().SelectMany(list => list.Items)];
        var use = question.Usage.Items ?? Usage.None;
        var own = ItemsIn(values.SelectMany(value => flow.Statics.Of(value, StaticScope.Empty with { TrustsDefaults = true }) ?? []));
        var items = own.Count > 0 ? own : ItemsIn(question.Given.Select(given => given.Value).OfType<YamlNode>());
        OptionType? type =
            own.Count == 0 && use.Has(Use.Dict) ? OptionType.Dict
            : items.Count > 0 ? valueTypes.OfAll(items) ?? OptionType.Raw
            : use.Has(Use.MaybeDict | Use.List | Use.Iterated) ? OptionType.Raw
            : use.Has(Use.Text) ? OptionType.Str
            : null;

        // Only str and raw accept a nested list, a name in place of a dictionary, or a range such as "80:90" in place of a number.
        var isFlattened =
            question.Usage.Has(Use.Flattened) && (question.Usage.Has(Use.NotNull) || (use.Keys.Count == 0 && type != OptionType.Dict));
        var isSampleOnly = own.Count == 0 && !use.Has(Use.Dict) && type != OptionType.Dict;
        var isLoose = isFlattened || isSampleOnly || use.Has(Use.ShapeTested | Use.Text | Use.ComparedWithText);
        return isLoose && type is not (null or OptionType.Str) ? OptionType.Raw : type;
    }
}
