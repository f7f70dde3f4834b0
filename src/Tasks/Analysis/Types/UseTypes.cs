using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Analysis.Types;

/// <summary>What the role's use of a name says of its type. The first rule that applies decides.</summary>
internal sealed class UseTypes(TypeQuestion question, ValueTypes valueTypes)
{
    private readonly Usage usage = question.Usage;
    private readonly List<ReadSite> reads = question.Facts.Reads;

    /// <summary>A type that the use calls for, so that the spec may enforce it.</summary>
    public InferredType? Demanded() =>
        OnlyAsMapping() ?? Loosened(FromOperations() ?? question.Facts.ParameterType ?? FromFallback(isEmpty: false));

    /// <summary>A type that the use only suggests, since other values work too.</summary>
    public InferredType? Suggested() => Loosened(FromFallback(isEmpty: true) ?? FromShape() ?? FromTruthTests());

    public InferredType? AsText() =>
        usage.Has(Use.Text | Use.ComparedWithText) ? Is(OptionType.Str, Use.Text | Use.ComparedWithText, "it is used as text") : null;

    private InferredType Is(OptionType type, Use use, string reason) =>
        question.Is(type, TypeBasis.Use, reason, reads.Find(site => site.Read.Demand.Usage.Has(use))?.Location);

    private InferredType? OnlyAsMapping()
    {
        var test = reads
            .Select(site => site.Source.Scan.Tests.Find(test => test.Name == "mapping" && test.Input.Start == site.Read.At.Start))
            .FirstOrDefault(found => found is not null);
        bool IsUnderTheTest(ReadSite site) => site.Read.Condition is { Holds: true, Test: { } condition } && Requires(condition);
        var uses = reads.FindAll(site => site.Read.Demand is not { MayBeUndefined: true, Fallback: null });
        return test is not null && uses.Count > 0 && uses.TrueForAll(IsUnderTheTest)
            ? Is(OptionType.Dict, Use.ShapeTested, "it is used only if it is a mapping")
            : null;
    }

    private bool Requires(Expr condition) =>
        condition is BinaryExpr { Operator: "and" } both
            ? Requires(both.Left) || Requires(both.Right)
            : condition is TestExpr { Name: "mapping", Input: NameExpr tested } && tested.Name == question.Name;

    private InferredType? FromOperations() =>
        usage.Has(Use.List) ? Is(OptionType.List, Use.List, "it is used as a list")
        : usage.Has(Use.Dict) ? Is(OptionType.Dict, Use.Dict, "keys are taken from it")
        : usage.Has(Use.Bool) ? Is(OptionType.Bool, Use.Bool, "it is used as a switch")
        : usage.Has(Use.Float) ? Is(OptionType.Float, Use.Float, "it is converted with '| float'")
        : usage.Has(Use.Int) ? Is(OptionType.Int, Use.Int, "it is used as a whole number")
        : null;

    // An empty fallback, such as false or [], may only stand for "nothing".
    private InferredType? FromFallback(bool isEmpty)
    {
        var site = reads.Find(site =>
            site.Read.Demand.Fallback
                is { } value
                    and not (NameExpr { Name: "omit" } or UnaryExpr or LiteralExpr { Value.IsNull: true } or LiteralExpr { Value.Text: "" })
            && Proofs.IsEmpty(value) == isEmpty
        );
        return
            site is not null
            && valueTypes.Of(site.Read.Demand.Fallback!, site.Source.Scan) is { } type and not (OptionType.Str or OptionType.Raw)
            ? question.Is(type, TypeBasis.Use, "its fallback has this type", site.Location)
            : null;
    }

    private InferredType? FromShape() =>
        usage.Has(Use.Flattened)
            ? Is(
                question.Name.EndsWith('s') ? OptionType.List : OptionType.Raw,
                Use.Flattened,
                "it is looped over, as a list or as one item"
            )
        : usage.Has(Use.Text) ? null
        : usage.Has(Use.MaybeDict) ? Is(OptionType.Dict, Use.MaybeDict, "keys are taken from it")
        : usage.Has(Use.Iterated)
            ? Is(
                IsIndexedByName() ? OptionType.Dict : OptionType.List,
                Use.Iterated,
                "it is looped over or indexed, which suits a list and a dictionary"
            )
        : usage.Has(Use.Serialized) ? Is(OptionType.Raw, Use.Serialized, "it is written out as YAML or JSON")
        : null;

    private bool IsIndexedByName() =>
        reads.Exists(site => site.Source.Scan.Text.AsSpan(site.Read.At.End) is ['[', var first, ..] && char.IsAsciiLetter(first));

    private InferredType? FromTruthTests() =>
        question.Default is null
        && usage.Has(Use.Condition)
        && reads.TrueForAll(site => site.Read.Demand.Usage.Has(Use.Condition) || site.Read.Demand.MayBeUndefined)
            ? Is(OptionType.Bool, Use.Condition, "it is only tested for truth, which suits any value")
            : null;

    private InferredType? Loosened(InferredType? type)
    {
        // A null default is one that callers blank out too, and the empty string is no number.
        var mayBeBlank = question.Default is { IsNull: true } && type?.Kind is OptionType.Int or OptionType.Float;
        var isAskedItsShape = usage.Has(Use.ShapeTested) && type?.Kind == OptionType.Dict;
        return type is not null && (mayBeBlank || isAskedItsShape || question.AlsoTakesOtherThan(type.Kind))
            ? question.Is(OptionType.Raw, TypeBasis.Use, "the role takes values of several types", type.Reason.Location)
            : type;
    }
}
