namespace AnsibleDoc.Settings;

/// <summary>An MSBuild property that the build reads. <paramref name="Choices"/> is empty when any text will do.</summary>
internal record Setting(string Name, string Default, string Help, IReadOnlyList<string> Choices, bool IsList)
{
    public static Setting<bool> Flag(string name, bool byDefault, string help) =>
        new(
            name,
            byDefault ? "true" : "false",
            help,
            ["true", "false"],
            false,
            text => text.Equals("true", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Free text; null when unset.</summary>
    public static Setting<string?> Text(string name, string help) => new(name, "", help, [], false, text => text.Length == 0 ? null : text);

    /// <summary>Words separated by semicolons or commas. With choices, each comes back in the choice's own spelling.</summary>
    public static Setting<IReadOnlyList<string>> List(string name, string byDefault, string help, params string[] choices) =>
        new(name, byDefault, help, choices, true, text => [.. Split(text).Select(word => Match(choices, word) ?? word).Distinct()]);

    /// <summary>One of a few words. The first is the default.</summary>
    public static Setting<string> Choice(string name, string help, params string[] choices) =>
        new(name, choices[0], help, choices, false, text => Match(choices, text) ?? choices[0]);

    /// <summary>The first part of a value that is none of the choices, if any.</summary>
    public string? FirstBadWord(string value) =>
        Choices.Count == 0 ? null : (IsList ? Split(value) : [value]).FirstOrDefault(word => Match(Choices, word) is null);

    private static string[] Split(string text) =>
        text.Split([';', ',', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string? Match(IEnumerable<string> choices, string word) =>
        choices.FirstOrDefault(choice => choice.Equals(word, StringComparison.OrdinalIgnoreCase));
}

internal sealed record Setting<T>(
    string Name,
    string Default,
    string Help,
    IReadOnlyList<string> Choices,
    bool IsList,
    Func<string, T> Parse
) : Setting(Name, Default, Help, Choices, IsList);
