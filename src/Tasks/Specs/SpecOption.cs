using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>An option or a sub-option, as Ansible reads it.</summary>
internal sealed class SpecOption(YamlEntry entry) : SpecItem(entry)
{
    /// <summary>The type as it is spelled, known or not; <c>str</c> if none is given.</summary>
    public string TypeName => Body[SpecKeys.Type]?.AsText ?? "str";

    public string? ElementsName => Body[SpecKeys.Elements]?.AsText;

    public OptionType ValueType => OptionTypeNames.Parse(TypeName);

    /// <summary>The type of a list's items; null if none is given.</summary>
    public OptionType? ElementType => ElementsName is { } name ? OptionTypeNames.Parse(name) : null;

    /// <summary>
    /// Whether every caller must give it. Ansible takes Python's truth, so the string "false" counts. A template does not: only a run can tell.
    /// </summary>
    public bool IsRequired => IsCertainlyOn(SpecKeys.Required);

    /// <summary>Whether <c>required</c> is a template, so that some runs may need the option.</summary>
    public bool IsRequiredByTemplate => Body[SpecKeys.Required] is YamlScalar { IsTemplate: true };

    /// <summary>Null if the key is absent; a null node if it is <c>default:</c>.</summary>
    public YamlNode? Default => Body[SpecKeys.Default];

    /// <summary>The default, unless it is absent or null, which Ansible treats alike.</summary>
    public YamlNode? EffectiveDefault => Default is { IsNull: false } value ? value : null;

    /// <summary>The list that Ansible holds a value to; null if there is none, or <c>choices</c> has another shape.</summary>
    public YamlSequence? Choices => Body[SpecKeys.Choices] as YamlSequence;

    /// <summary>The choices to show: the list's items, or the keys of the mapping that describes each choice.</summary>
    public IReadOnlyList<YamlNode> DocumentedChoices =>
        Body[SpecKeys.Choices] switch
        {
            YamlMapping described => [.. described.Entries.Select(choice => choice.Key)],
            var choices => choices?.AsList ?? [],
        };

    /// <summary>A value to show as an example, which <c>ansible-doc</c> prints too.</summary>
    public YamlNode? Example => Body[SpecKeys.Example];

    public IReadOnlyList<string> Aliases => Body[SpecKeys.Aliases] is YamlSequence ? Texts(SpecKeys.Aliases) : [];

    /// <summary>A template counts, since a value that may be secret must be treated as one.</summary>
    public bool IsNoLog => Body[SpecKeys.NoLog] is { } value && YamlValues.IsTruthy(value);

    /// <summary>Whether it, or any option below it, is <c>no_log</c>.</summary>
    public bool HoldsNoLog => IsNoLog || Options.Any(option => option.HoldsNoLog);

    public bool AppliesDefaults => IsCertainlyOn(SpecKeys.ApplyDefaults);

    /// <summary>Whether Ansible applies <c>options</c> and conditions to it: a <c>dict</c>, or a list of them.</summary>
    public bool TakesSubOptions => ValueType == OptionType.Dict || (ValueType == OptionType.List && ElementType == OptionType.Dict);

    /// <summary>The option that stands for every value of a dictionary with free keys; null if it has no <c># @values:</c> comment.</summary>
    public SpecOption? FreeKeyValues => TakesSubOptions ? FreeKeys.Of(this) : null;

    /// <summary>A view of a body that stands in no spec yet.</summary>
    public static SpecOption Of(string name, YamlNode body) => new(new YamlEntry(name, body));

    /// <summary>An optional option with a type and nothing else.</summary>
    public static SpecOption Of(string name, OptionType type, OptionType? elements = null)
    {
        List<YamlEntry> fields = [new(SpecKeys.Type, YamlScalar.Of(type.ToName()))];
        if (elements is { } itemType)
        {
            fields.Add(new(SpecKeys.Elements, YamlScalar.Of(itemType.ToName())));
        }

        return Of(name, new YamlMapping(fields));
    }

    private bool IsCertainlyOn(string flag) =>
        Body[flag] is { } value and not YamlScalar { IsTemplate: true } && YamlValues.IsTruthy(value);
}
