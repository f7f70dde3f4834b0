using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Yaml;

/// <summary>Seeded values that are hard to write: every kind of scalar, and strings made of YAML's own syntax.</summary>
internal sealed class RandomValues(Random random)
{
    public static readonly string[] TrapStrings =
    [
        "yes",
        "on",
        "0755",
        "1:30",
        "1.10",
        "2020-01-01",
        "=",
        "a: b",
        "",
        "~",
        "null",
        "<<",
        "y",
        "1e3",
        "0o644",
        "0x1F",
        "1_000",
        ".inf",
        "-",
        "---",
        "...",
        "? a",
    ];

    private static readonly string[] Pieces =
    [
        .. TrapStrings,
        " ",
        "  ",
        "\n",
        "\n",
        "\n\n",
        "\t",
        "\r",
        "#",
        " #",
        ":",
        ",",
        "'",
        "\"",
        "\\",
        "[",
        "]",
        "{",
        "}",
        "{{ x }}",
        "{%",
        "&a",
        "*a",
        "!",
        "|",
        ">",
        "%",
        "@",
        "`",
        "word",
        "two words ",
        "é",
        "日本語",
        "😀",
        "\u0085",
        "\u00A0",
        "\u2028",
        "\uFEFF",
        "\u001B",
        "\u007F",
        "\0",
    ];

    private static readonly string[] Plain =
    [
        "~",
        "yes",
        "Off",
        "0",
        "-17",
        "0644",
        "0x1F",
        "1:30",
        "1_000",
        "1.",
        "1.5e+30",
        "-0.0",
        "1.0e-7",
        ".inf",
        "2020-01-01",
        "123456789012345678901234567890",
    ];

    public YamlNode Value(int depth = 3) =>
        random.Next(depth == 0 ? 6 : 10) switch
        {
            0 => Scalar(Pick(Plain)),
            1 => new YamlScalar(Text(), ScalarKind.String) { IsUnsafe = true },
            < 6 => YamlScalar.Of(Text()),
            < 8 => new YamlSequence([.. Enumerable.Range(0, random.Next(4)).Select(_ => Value(depth - 1))]),
            _ => new YamlMapping([.. Enumerable.Range(0, random.Next(4)).Select(_ => new YamlEntry(Key(), Value(depth - 1)))]),
        };

    private static YamlScalar Scalar(string plain) => new(plain, PlainScalars.KindOf(plain).Value);

    private YamlScalar Key() => random.Next(8) == 0 ? Scalar(Pick("7", "true", "2.5")) : YamlScalar.Of(Join(random.Next(3), Pieces));

    private string Text() =>
        random.Next(8) switch
        {
            0 => Join(random.Next(20, 120), ["some", "words", " ", " ", " ", "é", "{{ x }}"]).Trim(),
            1 => Join(random.Next(5, 200), ["line ", "of", "text", " text", "text", "\nnext", "\n  deeper", "\n\nparagraph", "#"])
                + Pick("", "\n"),
            2 => Join(random.Next(150), Pieces),
            _ => Join(random.Next(1, 4), Pieces),
        };

    private string Join(int count, string[] pieces) => string.Concat(Enumerable.Range(0, count).Select(_ => Pick(pieces)));

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
