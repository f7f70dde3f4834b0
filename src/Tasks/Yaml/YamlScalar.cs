using System.Globalization;
using System.Numerics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

internal enum ScalarKind : byte
{
    Null,
    Bool,
    Int,
    Float,
    String,
    Timestamp,
    Binary,

    /// <summary>An encrypted value. Its text is dropped on reading, so that it cannot reach any output.</summary>
    Vault,
}

internal enum ScalarForm : byte
{
    Plain,
    SingleQuoted,
    DoubleQuoted,
    Literal,
    Folded,
}

/// <summary>A scalar. <see cref="Text"/> is the string itself, or for other kinds the spelling (<c>0644</c>, <c>yes</c>).</summary>
internal sealed class YamlScalar(string text, ScalarKind kind) : YamlNode
{
    public static readonly YamlScalar Null = new("null", ScalarKind.Null);

    private int[]? sourceOffsets;

    public string Text { get; } = text;

    public ScalarKind Kind { get; } = kind;

    public ScalarForm Form { get; init; }

    /// <summary>Tagged <c>!unsafe</c>, itself or through a collection around it, so that Ansible never templates it.</summary>
    public bool IsUnsafe { get; init; }

    /// <summary>Whether Ansible would run this value through Jinja.</summary>
    public bool IsTemplate => Kind == ScalarKind.String && !IsUnsafe && HasJinjaOpener(Text);

    public bool BoolValue => PlainScalars.IsTrue(Text);

    public BigInteger IntValue => PlainScalars.ParseInt(Text) ?? 0;

    public double FloatValue => Kind == ScalarKind.Int ? (double)IntValue : PlainScalars.ParseFloat(Text) ?? double.NaN;

    public static YamlScalar Of(string text) => new(text, ScalarKind.String);

    public static YamlScalar Of(bool value) => new(value ? "true" : "false", ScalarKind.Bool);

    public static YamlScalar Of(long value) => new(value.ToString(CultureInfo.InvariantCulture), ScalarKind.Int);

    public static bool HasJinjaOpener(string text) =>
        text.Contains('{')
        && (
            text.Contains("{{", StringComparison.Ordinal)
            || text.Contains("{%", StringComparison.Ordinal)
            || text.Contains("{#", StringComparison.Ordinal)
        );

    /// <summary>Where a range of <see cref="Text"/> stands in the file, through quoting, escapes and folding.</summary>
    public Location Locate(int start, int end) =>
        Source is null || start >= Text.Length
            ? Location
            : Source.Locate(OffsetOf(start), OffsetOf(Math.Clamp(end, start + 1, Text.Length) - 1) + 1);

    /// <summary>A string that stands for a range of this one, such as one value of <c>a=1 b=2</c>.</summary>
    public YamlScalar Part(int start, int end, string text) =>
        new(text, ScalarKind.String)
        {
            Source = Source,
            Start = Source is null || start >= end ? Start : OffsetOf(start),
            End = Source is null || start >= end ? Start : OffsetOf(end - 1) + 1,
            IsUnsafe = IsUnsafe,
        };

    public override bool HasScalar(Func<YamlScalar, bool> test) => test(this);

    internal override void CollectScalars(List<YamlScalar> found) => found.Add(this);

    private int OffsetOf(int index) => (sourceOffsets ??= Align(Source!.Text))[index];

    // Decoding only drops or replaces characters, so walking both texts from the end lines them up past any tag or block header.
    private int[] Align(string file)
    {
        var offsets = new int[Text.Length];
        var position = End - (Form is ScalarForm.SingleQuoted or ScalarForm.DoubleQuoted ? 1 : 0);
        for (var index = Text.Length - 1; index >= 0; index--)
        {
            var mayBeEscaped = Form == ScalarForm.DoubleQuoted && Text[index] is < ' ' or > '~';
            if (
                !char.IsWhiteSpace(Text[index])
                && !mayBeEscaped
                && position > Start
                && file.LastIndexOf(Text[index], position - 1, position - Start) is >= 0 and var found
            )
            {
                position = found;
            }

            offsets[index] = Math.Clamp(position, Start, Math.Max(Start, End - 1));
        }

        return offsets;
    }
}
