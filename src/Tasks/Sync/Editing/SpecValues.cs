using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;

namespace AnsibleDoc.Sync.Editing;

/// <summary>Makes values fit to stand in a spec, where Ansible templates every string and checks every default before the first task.</summary>
internal static partial class SpecValues
{
    public static bool HoldsJinja(YamlNode value) => value.HasScalar(HasOpener);

    public static bool HasOpener(YamlScalar scalar) => scalar.Kind == ScalarKind.String && YamlScalar.HasJinjaOpener(scalar.Text);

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

    /// <summary>Text for people, which Ansible must not template. It is tagged, or where a tag cannot be used, <c>{{</c> becomes <c>{ {</c>.</summary>
    public static YamlNode Prose(YamlNode text, bool canTag) => canTag || !HoldsJinja(text) ? Inert(text) : Map(text, BreakOpeners);

    /// <summary>Plain text as a description: a string, or a list of its paragraphs.</summary>
    public static YamlNode Paragraphs(string text) =>
        text.Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is { Length: > 1 } paragraphs
            ? new YamlSequence([.. paragraphs.Select(YamlScalar.Of)])
            : YamlScalar.Of(text.Trim());

    /// <summary>A value as the <c>default</c> of an option; null unless it passes that option on every version of Ansible, and in its documentation tools.</summary>
    public static YamlNode? AsDefault(YamlNode value, YamlNode body, bool canTag)
    {
        var option = SpecOption.Of("", body);
        if (
            value.IsNull
            || !JsonWriter.IsExact(value)
            || IsJinjaMistyped(value, option)
            || option.IsRequired
            || (!canTag && HoldsJinja(value))
        )
        {
            return null;
        }

        var inert = Inert(value);
        return ValueCheck.Passes(inert, option) ? inert : null;
    }

    // In a spec a template is mere text, which only a type that takes text accepts.
    private static bool IsJinjaMistyped(YamlNode value, SpecOption option) =>
        value switch
        {
            YamlSequence list => option.ElementType is not (null or OptionType.Str or OptionType.Path or OptionType.Raw)
                && list.Items.OfType<YamlScalar>().Any(HasOpener),
            YamlScalar scalar => HasOpener(scalar) && option.ValueType is not (OptionType.Str or OptionType.Path),
            _ => false,
        };

    private static YamlScalar BreakOpeners(YamlScalar scalar) => YamlScalar.Of(OpeningBrace().Replace(scalar.Text, "{ "));

    [GeneratedRegex(@"\{(?=[{%#])")]
    private static partial Regex OpeningBrace();
}
