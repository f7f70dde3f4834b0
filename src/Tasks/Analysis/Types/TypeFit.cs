using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>Loosens a type until it accepts every value that Ansible may come to validate, and every example.</summary>
internal sealed class TypeFit(RoleFlow flow, KnownValues project)
{
    private readonly ValueTypes valueTypes = new(flow, project);

    /// <param name="answer">What the evidence says.</param>
    /// <param name="question">The name.</param>
    /// <param name="description">The author's words for it.</param>
    public TypeAnswer Fit(TypeAnswer answer, TypeQuestion question, Description description)
    {
        var shown = CommentValues
            .In(description.IsAuthors ? description.Text : "", answer.Likely.Kind)
            .Concat(
                answer.Likely.Kind is OptionType.Int or OptionType.Float or OptionType.Bool ? description.Choices.Select(YamlScalar.Of) : []
            )
            .Select(value => new Sample(value, question.Location, "its description shows"));
        List<Sample> samples = [.. SamplesOf(question), .. shown];
        var safe = Fit(answer.Safe, samples, question);

        // A null or a computed value keeps a type from the spec, and still leaves it the likely one. So does a value that the use cannot take.
        var literals = samples.FindAll(sample => sample.Value is { IsNull: false } and not YamlScalar { IsTemplate: true });
        var isCalledFor = answer.Likely.Kind switch
        {
            OptionType.List => question.Usage.Has(Use.List) && !question.Usage.Has(Use.Flattened | Use.NotNull | Use.ShapeTested),
            OptionType.Dict => question.Usage.Has(Use.Dict)
                && question.Usage.Has(Use.NotNull)
                && !question.Usage.Has(Use.ShapeTested | Use.Condition),
            _ => false,
        };
        return new TypeAnswer(
            safe,
            isCalledFor
                ? answer.Likely with
                {
                    ItemKind = Fit(answer.Likely, literals, question).ItemKind,
                }
                : Fit(answer.Likely, literals, question)
        );
    }

    // What the role sets is still there when it runs a second time, and is validated then.
    private IEnumerable<Sample> SamplesOf(TypeQuestion question)
    {
        var facts = question.Facts;
        var own = facts
            .Definitions.Select(definition => definition.Value)
            .Concat(facts.AssignedValues)
            .Prepend(question.Default)
            .OfType<YamlNode>();
        var registers = facts.Assignments.Where(assignment =>
            assignment.Kind is AssignmentKind.Register or AssignmentKind.ModuleFact && question.Default is not null
        );
        return
        [
            .. question.Given.Select(given => new Sample(
                given.Origin is ValueOrigin.Register or ValueOrigin.ModuleFact ? YamlMapping.Empty : given.Value,
                given.Location,
                "the project gives it"
            )),
            .. own.Where(value => !flow.Lazy.IsPlaceholder(value))
                .Select(value => new Sample(value, value.Source is null ? question.Location : value.Location, "the role gives it")
                {
                    IsOwn = true,
                }),
            .. registers.Select(register => new Sample(YamlMapping.Empty, register.Location, "a task registers")),
        ];
    }

    private InferredType Fit(InferredType type, List<Sample> samples, TypeQuestion question)
    {
        if (type.Kind == OptionType.Raw)
        {
            return type;
        }

        if (type.ItemKind is not (null or OptionType.Raw) && samples.Exists(sample => !AcceptsItems(type, sample)))
        {
            type = type with { ItemKind = OptionType.Raw };
        }

        var refused = samples.Find(sample => !Accepts(type.Kind, sample, question));
        return refused is null ? type
            : type.Kind == OptionType.Int
            && samples.TrueForAll(sample => Accepts(OptionType.Float, sample, question))
            && refused.Value is YamlScalar { Kind: ScalarKind.Float }
            && !IsRelease(question)
                ? question.Is(OptionType.Float, TypeBasis.GivenValue, $"{refused.Source} a fraction", refused.Location)
            : question.Is(
                OptionType.Raw,
                TypeBasis.GivenValue,
                $"{refused.Source} a value that may not be of type '{type.Kind.ToName()}'",
                refused.Location
            );
    }

    private static bool IsRelease(TypeQuestion question) => NameHints.WordsOf(question.Name).Any(word => word is "version" or "release");

    private bool Accepts(OptionType type, Sample sample, TypeQuestion question) =>
        sample.Value switch
        {
            null => type is OptionType.Str or OptionType.Path,

            // Some versions refuse null for an option that has a default or is required, unless its type is raw.
            { IsNull: true } => question.Default is { IsNull: true } || (sample.IsOwn && question.Default is null),
            YamlScalar { IsTemplate: true } text => AcceptsResult(type, text, sample.IsOwn && text != question.Default),

            // Ansible would take a list for a str, but the spec would mislead.
            not YamlScalar when type is OptionType.Str or OptionType.Path => false,

            // An int refuses a fraction only from ansible-core 2.18.
            YamlScalar { Kind: ScalarKind.Float } when type == OptionType.Int => false,
            var value => ValueCheck.Passes(value, type),
        };

    private bool AcceptsResult(OptionType type, YamlScalar template, bool isSetLater)
    {
        var result = valueTypes.Of(template);
        var mayBeOmitted = flow.Jinja.Template(template).Scan.Reads.Exists(read => read.Name == "omit");
        return type switch
        {
            OptionType.Str or OptionType.Path => true,
            _ when mayBeOmitted && type != OptionType.List => false,

            // The names in the role's own facts have the values of its earlier tasks, which are not known here.
            _ when result is null => isSetLater,
            OptionType.List => result is OptionType.List or OptionType.Str,
            OptionType.Float => result is OptionType.Float or OptionType.Int,

            // Where a call leaves the default out, Ansible checks the text of the template in the spec.
            _ => result == type && !project.Reach.SwapsDefaults,
        };
    }

    private bool AcceptsItems(InferredType type, Sample sample)
    {
        var lists = sample.Value is null
            ? null
            : flow.Statics.Of(sample.Value, StaticScope.Empty with { EarlyValues = project.EarlyValues });
        return type.ItemKind is OptionType.Str or OptionType.Path
            ? lists?.All(list => list.AsList.All(item => item == list || item is YamlScalar { IsNull: false })) != false
            : lists?.All(list =>
                list is not YamlScalar { IsTemplate: true }
                && (list.IsNull || ValueCheck.Passes(list, OptionType.List, type.ItemKind))
                && list.AsList.All(item => item is not YamlScalar { IsTemplate: true } || valueTypes.Of(item) == type.ItemKind)
            ) == true;
    }

    /// <summary>A value, or null if only a run can tell it, with the words that say where it comes from.</summary>
    private sealed record Sample(YamlNode? Value, Location Location, string Source)
    {
        public bool IsOwn { get; init; }
    }
}
