using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>What is known of one name, for choosing its type.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Facts">Its reads and assignments.</param>
/// <param name="Usage">How the role uses it.</param>
/// <param name="Location">Where it is defined or first read.</param>
internal sealed record TypeQuestion(string Name, NameFacts Facts, Usage Usage, Location Location)
{
    /// <summary>Its default: the role's own, or that of the role which supplies it.</summary>
    public YamlNode? Default { get; init; }

    /// <summary>The values that the project gives it or shows for it.</summary>
    public IReadOnlyList<GivenValue> Given { get; init; } = [];

    public InferredType Is(OptionType type, TypeBasis basis, string reason, Location? location = null) =>
        new(type, null, new Evidence(reason, location ?? Location), basis);

    /// <summary>Whether the role's use shows that it takes other values besides those of a type.</summary>
    public bool AlsoTakesOtherThan(OptionType type) =>
        type switch
        {
            OptionType.Bool => Usage.Has(
                Use.ComparedWithText | Use.ShapeTested | Use.List | Use.Iterated | Use.Dict | Use.MaybeDict | Use.NotNull
            ) || (Usage.Has(Use.PrintedIfTrue) && !Usage.Has(Use.Bool) && Facts.ParameterType?.Kind != OptionType.Bool),
            OptionType.Int or OptionType.Float => Usage.Has(Use.ComparedWithText | Use.ShapeTested | Use.List | Use.Dict),
            OptionType.List => Usage.Has(Use.Dict),
            OptionType.Dict => Usage.Has(Use.List) && Usage.Has(Use.ShapeTested),
            _ => false,
        };
}
