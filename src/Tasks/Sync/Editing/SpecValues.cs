using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Editing;

/// <summary>Makes values fit to stand in a spec, where Ansible templates every string and checks every default before the first task.</summary>
internal static class SpecValues
{
    public static bool HoldsJinja(YamlNode value) => value.HasScalar(HasOpener);

    public static bool HasOpener(YamlScalar scalar) => scalar.Kind == ScalarKind.String && YamlScalar.HasJinjaOpener(scalar.Text);

    /// <summary>Whether an option, or any option below it, is <c>no_log</c>.</summary>
    public static bool HasNoLog(YamlNode body) =>
        (body["no_log"] is { } flag && YamlValues.IsTruthy(flag))
        || (body["options"] is YamlMapping options && options.Entries.Any(option => HasNoLog(option.Value)));

    /// <summary>The <c>version_added</c> of a new option; null if it gets none.</summary>
    public static YamlScalar? VersionAdded(Role role)
    {
        string?[] versions =
        [
            role.Project.Collection?.Version,
            role.MetaValue("version")?.AsText,
            role.Meta?.Root?["galaxy_info"]?["role_version"]?.AsText,
        ];
        var version = Array.Find(versions, text => !string.IsNullOrWhiteSpace(text) && !YamlScalar.HasJinjaOpener(text));
        return role.Settings.Get(Properties.VersionAdded) ? YamlScalar.Of(version ?? "1.0.0") : null;
    }

    /// <summary>A copy with each scalar value mapped.</summary>
    public static YamlNode Map(YamlNode value, Func<YamlScalar, YamlScalar> map) =>
        value switch
        {
            YamlSequence sequence => new YamlSequence([.. sequence.Items.Select(item => Map(item, map))]),
            YamlMapping mapping => new YamlMapping([
                .. mapping.Entries.Select(entry => new YamlEntry(new YamlScalar(entry.Name, entry.Key.Kind), Map(entry.Value, map))),
            ]),
            _ => map((YamlScalar)value),
        };

    /// <summary>The value with its Jinja as mere text. Only leaves are tagged, since older Ansible empties what a tagged collection nests.</summary>
    public static YamlNode Inert(YamlNode value) =>
        HoldsJinja(value)
            ? Map(value, scalar => HasOpener(scalar) ? new YamlScalar(scalar.Text, ScalarKind.String) { IsUnsafe = true } : scalar)
            : value;

    /// <summary>Words for people, which never go live: tagged, or with their openers broken where no tag would hold.</summary>
    public static YamlNode Prose(YamlNode text, bool canTag) =>
        canTag || !HoldsJinja(text)
            ? Inert(text)
            : Map(
                text,
                scalar =>
                    YamlScalar.Of(
                        string.Concat(
                            scalar.Text.Select(
                                (letter, index) =>
                                    letter == '{' && scalar.Text.AsSpan(index + 1) is ['{' or '%' or '#', ..] ? "{ " : letter.ToString()
                            )
                        )
                    )
            );

    /// <summary>Plain text as a description: a string, or a list of its paragraphs.</summary>
    public static YamlNode Paragraphs(string text) =>
        text.Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is { Length: > 1 } paragraphs
            ? new YamlSequence([.. paragraphs.Select(YamlScalar.Of)])
            : YamlScalar.Of(text.Trim());

    /// <summary>A value as the <c>default</c> of an option; null unless it passes that option on every version of Ansible, and in its documentation tools.</summary>
    public static YamlNode? AsDefault(YamlNode value, YamlNode body, bool canTag)
    {
        var (type, elements) = (OptionBody.TypeOf(body), body["elements"]?.AsText);
        var isJinjaMistyped = value is YamlSequence list
            ? elements is not (null or "str" or "path" or "raw") && list.Items.OfType<YamlScalar>().Any(HasOpener)
            : value is YamlScalar scalar && HasOpener(scalar) && type is not ("str" or "path");
        if (value.IsNull || !IsJsonData(value) || isJinjaMistyped || OptionBody.Has(body, "required") || (!canTag && HoldsJinja(value)))
        {
            return null;
        }

        var inert = Inert(value);
        return ValueCheck.Passes(inert, body) ? inert : null;
    }

    /// <summary>No dates, bytes, vaults or infinities, and only strings as keys.</summary>
    public static bool IsJsonData(YamlNode value) =>
        value switch
        {
            YamlSequence sequence => sequence.Items.All(IsJsonData),
            YamlMapping mapping => mapping.Entries.All(entry => entry.Key.Kind == ScalarKind.String && IsJsonData(entry.Value)),
            YamlScalar { Kind: ScalarKind.Float } number => double.IsFinite(number.FloatValue),
            _ => value is YamlScalar { Kind: ScalarKind.Null or ScalarKind.Bool or ScalarKind.Int or ScalarKind.String },
        };
}
