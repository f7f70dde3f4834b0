using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>What Ansible reads in the body of an option.</summary>
internal static class OptionBody
{
    public static string TypeOf(YamlNode body) => body["type"]?.AsText ?? "str";

    /// <summary>Python's truth of a key such as <c>required</c>. A template is not guessed at, and counts as false.</summary>
    public static bool Has(YamlNode body, string flag) =>
        body[flag] is { } value and not YamlScalar { IsTemplate: true } && YamlValues.IsTruthy(value);

    /// <summary>The default, unless it is absent or null, which Ansible treats alike.</summary>
    public static YamlNode? DefaultOf(YamlNode body) => body["default"] is { IsNull: false } value ? value : null;

    /// <summary>Whether Ansible applies <c>options</c> and conditions to this option.</summary>
    public static bool TakesSubOptions(YamlNode body) =>
        TypeOf(body) is var type && (type == "dict" || (type == "list" && body["elements"]?.AsText == "dict"));

    public static IEnumerable<string> AliasesOf(YamlNode body) =>
        (body["aliases"] as YamlSequence)?.Items.Select(alias => alias.AsText).OfType<string>() ?? [];

    /// <summary>The option that a key names, itself or as an alias.</summary>
    public static YamlEntry? Find(YamlMapping options, string key) =>
        options.Find(key) ?? options.Entries.FirstOrDefault(option => AliasesOf(option.Value).Contains(key));
}
