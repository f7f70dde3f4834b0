using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>What is known of one name, for choosing its type.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Facts">Its reads and assignments.</param>
/// <param name="Usage">How the role uses it.</param>
/// <param name="Arguments">The values that the project's calls pass for it.</param>
/// <param name="Location">Where it is defined or first read.</param>
internal sealed record TypeQuestion(string Name, NameFacts Facts, Usage Usage, IReadOnlyList<YamlNode> Arguments, Location Location);

/// <summary>Chooses a type by weight of evidence: an annotation, the value, the use, then the name. In doubt, the looser type wins.</summary>
internal sealed class TypeInference(RoleFlow flow)
{
    private readonly ValueTypes valueTypes = new(flow);

    public InferredType Infer(TypeQuestion question)
    {
        var byDefault = flow.Role.Defaults.Find(question.Name)?.Value;
        IReadOnlyList<YamlNode> values =
            byDefault is not null ? [byDefault]
            : question.Facts.Definitions.Count > 0 ? [.. question.Facts.Definitions.Select(definition => definition.Value)]
            : [.. question.Facts.AssignedValues.Where(value => valueTypes.Of(value) is not (null or "str"))];
        var type =
            FromAnnotation(question, values)
            ?? FromValues(question, values)
            ?? FromUse(question, isNull: values.Count > 0)
            ?? FromArguments(question, values)
            ?? FromName(question, hasValue: values.Count > 0)
            ?? new InferredType("str", null, new Evidence("nothing says otherwise", question.Location));
        type = type with { Elements = type.Name != "list" ? null : type.Elements ?? ElementsOf(question, values) };

        // What the role sets is still there when it runs a second time, and is validated then.
        List<YamlNode> given =
        [
            .. question.Arguments,
            .. values,
            .. question.Facts.Definitions.Select(definition => definition.Value),
            .. question.Facts.AssignedValues,
        ];
        if (
            byDefault is not null
            && type.Name is not ("str" or "path" or "dict")
            && question.Facts.Assignments.Find(assignment => assignment.Kind == AssignmentKind.Register) is { } register
        )
        {
            return new InferredType("raw", null, new Evidence("a task registers its result under the same name", register.Location));
        }

        var refused = given.Find(value => !Accepts(type, value));
        if (refused is not null && type.Elements is not null)
        {
            type = type with { Elements = "raw" };
            refused = given.Find(value => !Accepts(type, value));
        }

        // Some versions refuse null for an option that has a default or is required, unless its type is raw.
        var refusedNull = byDefault is { IsNull: true } ? null : question.Arguments.FirstOrDefault(value => value.IsNull);
        return (refusedNull ?? refused) is { } odd
            ? new InferredType("raw", null, new Evidence($"it is given a value that '{type.Name}' would refuse", odd.Location))
            : type;
    }

    private static bool IsMixed(string type, TypeQuestion question) =>
        (type, question.Usage) switch
        {
            ("bool", var usage) => usage.Has(
                Use.ComparedWithText | Use.ShapeTested | Use.List | Use.Iterated | Use.Dict | Use.MaybeDict | Use.NotNull
            ) || (usage.Has(Use.PrintedIfTrue) && !usage.Has(Use.Bool) && question.Facts.ParameterType?.Name != "bool"),
            ("int" or "float", var usage) => usage.Has(Use.ComparedWithText | Use.ShapeTested | Use.List | Use.Dict),
            ("list", var usage) => usage.Has(Use.Dict),
            ("dict", var usage) => usage.Has(Use.List) && usage.Has(Use.ShapeTested),
            _ => false,
        };

    // People write {} and [] for "nothing yet", whatever the value is to be.
    private static bool IsMisleadinglyEmpty(YamlNode value, TypeQuestion question) =>
        (value, question.Usage) switch
        {
            (YamlMapping { Entries.Count: 0 }, var usage) => !usage.Has(Use.Dict | Use.MaybeDict)
                && (
                    usage.Has(Use.List | Use.Text)
                    || usage.Items?.Keys.Count > 0
                    || question.Facts.ParameterType is { Name: "list" }
                    || question.Facts.Reads.Exists(site => site.Source.File is not null && site.Read.Demand.IsPrinted)
                ),
            (YamlSequence { Items.Count: 0 }, var usage) => (usage.Has(Use.MaybeDict) && !usage.Has(Use.List))
                || question.Facts.ParameterType is { Name: "dict" },
            _ => false,
        };

    private static bool IsSwitchWord(Expr? value) =>
        value
            is LiteralExpr
            {
                Value: { Kind: ScalarKind.Bool }
                    or { Kind: ScalarKind.String, Text: "true" or "false" or "True" or "False" or "yes" or "no" }
            };

    // "{{ shared | default(false) }}" says as much as "false" does, once the role takes the result for a switch.
    private bool FallsBackToSwitch(YamlNode value, TypeQuestion question) =>
        (question.Usage.Has(Use.Bool) || question.Facts.ParameterType?.Name == "bool")
        && !IsMixed("bool", question)
        && value is YamlScalar { IsTemplate: true } text
        && flow.Jinja.Template(text).Scan is { Sole: FilterExpr { Name: "default" } filter } scan
        && IsSwitchWord(Proofs.FallbackOf(filter))
        && valueTypes.Of(filter.Input, scan) is null or "bool";

    // The template of a call's argument is not guessed at, but one whose type is plain to see must fit.
    private bool Accepts(InferredType type, YamlNode value) =>
        ValueCheck.Passes(value, type.Name, type.Elements)
        && (
            value is not YamlScalar { IsTemplate: true } text
            || !flow.Jinja.Template(text).Scan.Reads.Any(read => read.Name == "omit")
            || type.Name is "str" or "path" or "raw" or "list"
        )
        && (
            type.Elements is null or "str" or "raw" or "path"
            || !value.AsList.Any(item => item != value && item is YamlScalar { IsTemplate: true })
        );

    private InferredType? FromAnnotation(TypeQuestion question, IReadOnlyList<YamlNode> values) =>
        flow.Role.Annotations.Variables.GetValueOrDefault(question.Name) is { } notes
        && NameHints.FromAnnotation(notes.Type) is { } type
        && values.All(value => ValueCheck.Passes(value, type))
            ? new InferredType(type, null, new Evidence("an annotation says so", notes.Location))
            : null;

    private InferredType? FromValues(TypeQuestion question, IReadOnlyList<YamlNode> all)
    {
        if (all.Where(value => !value.IsNull).ToList() is not [var first, ..] values)
        {
            return null;
        }

        var location = first.Source is null ? question.Location : first.Location;
        InferredType Is(string type, string reason) => new(type, null, new Evidence(reason, location));
        var found = values.Select(valueTypes.Of).Aggregate(ValueTypes.Join);
        return found switch
        {
            null or "str" when values.Count == 1 && FallsBackToSwitch(first, question) => Is(
                "bool",
                "it falls back to true or false, and is used as a switch"
            ),
            null when first is YamlScalar text && flow.Jinja.Template(text).Scan.Sole is CallExpr { Target: NameExpr { Name: "undef" } } =>
                FromUse(question, isNull: false) ?? FromName(question, hasValue: false),
            null
                when FromUse(question, isNull: false) is { Name: not ("str" or "path") }
                    || question.Usage.Has(Use.Iterated | Use.MaybeDict | Use.Serialized) => Is(
                "raw",
                "its value is computed, and is not used as text"
            ),
            null
            or "str"
                when FromName(question, hasValue: true) is { } path
                    && values.All(value => value.AsText is "" or ['/' or '~' or '.' or '{', ..]) => path,
            null => Is("str", "its value is computed, and 'str' accepts any result"),
            "float" when NameHints.WordsOf(question.Name).Contains("version") => Is(
                "str",
                "a version is not a number, even when it looks like one"
            ),
            "int" when question.Usage.Has(Use.Float) => Is("float", "it is a number that the role converts with '| float'"),
            _ when IsMixed(found, question) || (values.Count == 1 && IsMisleadinglyEmpty(first, question)) => Is(
                "raw",
                $"its value is of type '{found}', and the role also takes other values"
            ),
            _ => Is(found, "its value has this type"),
        };
    }

    private InferredType? FromUse(TypeQuestion question, bool isNull)
    {
        var (usage, reads) = (question.Usage, question.Facts.Reads);
        InferredType Is(string type, Use use, string reason) =>
            new(
                type,
                null,
                new Evidence(reason, reads.FirstOrDefault(site => site.Read.Demand.Usage.Has(use))?.Location ?? question.Location)
            );
        var fallback = reads.FirstOrDefault(site =>
            site.Read.Demand.Fallback is { } value
            && value is not (NameExpr { Name: "omit" } or UnaryExpr or LiteralExpr { Value.IsNull: true } or LiteralExpr { Value.Text: "" })
        );
        var fallbackType = fallback is null ? null : valueTypes.Of(fallback.Read.Demand.Fallback!, fallback.Source.Scan);
        var isOnlyTested =
            usage.Has(Use.Condition) && reads.All(site => site.Read.Demand.Usage.Has(Use.Condition) || site.Read.Demand.MayBeUndefined);
        var type =
            usage.Has(Use.Dict) && !usage.Has(Use.List) ? Is("dict", Use.Dict, "keys are taken from it")
            : usage.Has(Use.List) ? Is("list", Use.List, "it is used as a list")
            : usage.Has(Use.Bool) ? Is("bool", Use.Bool, "it is used as a switch")
            : usage.Has(Use.Float) ? Is("float", Use.Float, "it is converted with '| float'")
            : usage.Has(Use.Int) ? Is("int", Use.Int, "it is used as a whole number")
            : question.Facts.ParameterType
                ?? (
                    fallbackType is not (null or "str" or "raw")
                        ? new InferredType(fallbackType, null, new Evidence("its fallback has this type", fallback!.Location))
                    : usage.Has(Use.MaybeDict) && !usage.Has(Use.Text) ? Is("dict", Use.MaybeDict, "keys are taken from it")
                    : usage.Has(Use.Iterated) && !usage.Has(Use.Text) ? Is("list", Use.Iterated, "it is looped over")
                    : usage.Has(Use.Flattened)
                        ? Is(question.Name.EndsWith('s') ? "list" : "raw", Use.Flattened, "it is looped over, as a list or as one item")
                    : usage.Has(Use.Serialized) && !usage.Has(Use.Text) ? Is("raw", Use.Serialized, "it is written out as YAML or JSON")
                    : isOnlyTested && !isNull ? Is("bool", Use.Condition, "it is only tested for truth")
                    : usage.Has(Use.Text | Use.ComparedWithText) && NameHints.TypeOf(question.Name, flow.Prefix) != "path"
                        ? Is("str", Use.Text | Use.ComparedWithText, "it is used as text")
                    : null
                );

        // A null default is one that callers blank out too, and the empty string is no number.
        return
            type is not null
            && (
                IsMixed(type.Name, question)
                || (usage.Has(Use.ShapeTested) && type.Name == "dict")
                || (isNull && type.Name is "int" or "float")
            )
            ? type with
            {
                Name = "raw",
                Elements = null,
                Reason = type.Reason with { Text = "the role takes values of several types" },
            }
            : type;
    }

    private static InferredType? FromArguments(TypeQuestion question, IReadOnlyList<YamlNode> values) =>
        values.Count == 0 && question.Arguments.FirstOrDefault(value => value is not YamlScalar) is { } shown
            ? new InferredType(
                shown is YamlSequence ? "list" : "dict",
                null,
                new Evidence("a call gives it a value of this type", shown.Location)
            )
            : null;

    // A value that is asked for its type, or that a macro receives, may well be a list of ports.
    private InferredType? FromName(TypeQuestion question, bool hasValue) =>
        NameHints.TypeOf(question.Name, flow.Prefix) is not { } type || (hasValue && type != "path") ? null
        : type != "path" && question.Usage.Has(Use.ShapeTested | Use.HandedOn)
            ? new InferredType("raw", null, new Evidence("the role may take values of several types", question.Location))
        : new InferredType(type, null, new Evidence("its name suggests it", question.Location));

    private string ElementsOf(TypeQuestion question, IReadOnlyList<YamlNode> values)
    {
        var use = question.Usage.Items ?? Usage.None;
        var lists = values
            .SelectMany(value => flow.Statics.Of(value, StaticScope.Empty with { TrustsDefaults = true }) ?? [])
            .OfType<YamlSequence>();
        var written = lists.SelectMany(list => list.Items).Select(item => valueTypes.Of(item) ?? "raw").Distinct().ToList();
        var type =
            written.Count > 0 ? written.Aggregate((left, right) => ValueTypes.Join(left, right)!)
            : use.Has(Use.Dict) ? "dict"
            : use.Has(Use.MaybeDict | Use.List | Use.Iterated) ? "raw"
            : "str";

        // Only str and raw accept a nested list, a name in place of a dictionary, or a range such as "80:90" in place of a number.
        var isLoose =
            use.Has(Use.ShapeTested | Use.Text | Use.ComparedWithText)
            || (question.Usage.Has(Use.Flattened) && use.Keys.Count == 0 && type != "dict");
        return type != "str" && (isLoose || (question.Usage.Has(Use.Flattened) && question.Usage.Has(Use.NotNull))) ? "raw" : type;
    }
}
