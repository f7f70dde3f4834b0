using System.Globalization;
using System.Numerics;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Yaml;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AnsibleDoc.Jinja.Library;

/// <summary>YAML as Python's libraries dump it. They and YamlDotNet share libyaml's emitter, so only the choice of styles is made here.</summary>
internal sealed class YamlDump
{
    // Stands for a space at which the author broke a folded text. The emitter would choose its own places.
    private const char Fold = '\uE000';

    public int Indent { get; init; } = 2;

    public int Width { get; init; } = 80;

    public bool SortsKeys { get; init; }

    /// <summary>Whether collections are written in brackets. If null, those that hold only scalars are.</summary>
    public bool? IsFlow { get; init; }

    /// <summary>Dump as ruamel.yaml does what it has read: brackets, block scalars and the spelling of numbers stay, and lists are indented.</summary>
    public bool RoundTrips { get; init; }

    public string Write(object? value)
    {
        using var text = new LimitedWriter();
        var settings = EmitterSettings
            .Default.WithBestIndent(Indent is >= 2 and <= 9 ? Indent : 2)
            .WithBestWidth(Width > 18 ? Width : 80)
            .WithNewLine("\n")
            .WithMaxSimpleKeyLength(128);
        var emitter = new Emitter(text, RoundTrips ? settings.WithIndentedSequences() : settings);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, value, null, isInFlow: false);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return RoundTrips ? TextBuffer.Join("\n", text.ToString().Split('\n').Select(Unfold)) : text.ToString();
    }

    private static string Unfold(string line) =>
        Strings.Replace(line.TrimEnd(' '), $"{Fold}", "\n" + new string(' ', line.Length - line.TrimStart(' ').Length));

    private static string WithFolds(YamlScalar folded)
    {
        var (text, position) = (folded.Text.ToCharArray(), 0);
        foreach (var line in (folded.Source?.Text[folded.Start..folded.End] ?? "").Split('\n', StringSplitOptions.TrimEntries).Skip(1))
        {
            position =
                line.Length > 0 && folded.Text.IndexOf(line, position, StringComparison.Ordinal) is >= 0 and var start
                    ? start + line.Length
                    : position;
            if (position > 0 && text.AsSpan(position) is [' ', not (' ' or '\n'), ..])
            {
                text[position] = Fold;
            }
        }

        return new string(text);
    }

    private static string FloatText(double number) =>
        Numbers.Repr(number) switch
        {
            var special when !double.IsFinite(number) => special.Insert(special.Length - 3, "."),
            var text when !text.Contains('.') => text.Replace("e", ".0e", StringComparison.Ordinal),
            var text => text,
        };

    private static bool Spells(YamlScalar origin, object number) =>
        origin.Kind is ScalarKind.Int or ScalarKind.Float
        && (Comparisons.Equal(YamlData.ScalarValue(origin), number) || Comparisons.Equal(Numbers.ParseInteger(origin.Text, 10), number));

    private static Scalar Styled(string text, ScalarStyle style) => new(AnchorName.Empty, TagName.Empty, text, style, true, true);

    private void Emit(Emitter emitter, object? value, YamlNode? origin, bool isInFlow)
    {
        using var level = Budget.Descend();
        Budget.Spend(4);
        if (value is PyDict dict)
        {
            isInFlow |= UsesFlow(dict.Origin is YamlMapping { IsFlow: true }, dict.Pairs.Select(pair => pair.Value));
            emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, true, isInFlow ? MappingStyle.Flow : MappingStyle.Block));
            foreach (var key in SortsKeys ? Comparisons.Sort(dict.Keys, key => key) : dict.Keys)
            {
                Emit(emitter, key, null, isInFlow);
                Emit(emitter, dict[key], key is string name ? dict.Origin?[name] : null, isInFlow);
            }

            emitter.Emit(new MappingEnd());
        }
        else if (value is PySequence list)
        {
            isInFlow |= UsesFlow(list.Origin is YamlSequence { IsFlow: true }, list.Items);
            emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, true, isInFlow ? SequenceStyle.Flow : SequenceStyle.Block));
            foreach (var (index, item) in list.Items.Index())
            {
                Emit(emitter, item, list.Origin?.AsList.ElementAtOrDefault(index), isInFlow);
            }

            emitter.Emit(new SequenceEnd());
        }
        else
        {
            emitter.Emit(ScalarOf(value, RoundTrips ? origin as YamlScalar : null, isInFlow));
        }
    }

    private bool UsesFlow(bool wasFlow, IEnumerable<object?> items) =>
        RoundTrips ? wasFlow : IsFlow ?? !items.Any(item => item is PyDict or PySequence);

    private Scalar ScalarOf(object? value, YamlScalar? origin, bool isInFlow)
    {
        if (Py.AsText(value) is { } text)
        {
            Budget.Spend(text.Length / 8);
            origin = origin?.Text == text ? origin : null;
            return Styled(origin is { Form: ScalarForm.Folded } ? WithFolds(origin) : text, StyleOf(text, origin, isInFlow));
        }

        var plain = value switch
        {
            null => RoundTrips && !isInFlow ? "" : "null",
            bool flag => flag ? "true" : "false",
            BigInteger or double when origin is not null && Spells(origin, value) => origin.Text,
            BigInteger number => Numbers.Text(number),
            double number => FloatText(number),
            _ => throw Py.Wrong(value, "a value that YAML can hold"),
        };

        // The emitter quotes an empty scalar unless it is tagged as null.
        return new Scalar(
            AnchorName.Empty,
            plain.Length == 0 ? "tag:yaml.org,2002:null" : TagName.Empty,
            plain,
            ScalarStyle.Plain,
            true,
            true
        );
    }

    private ScalarStyle StyleOf(string text, YamlScalar? origin, bool isInFlow) =>
        origin switch
        {
            { Form: ScalarForm.Literal } => ScalarStyle.Literal,
            { Form: ScalarForm.Folded } => ScalarStyle.Folded,
            { Form: ScalarForm.Plain } => ScalarStyle.Plain,
            _ when RoundTrips && text.Contains('\n') => ScalarStyle.DoubleQuoted,
            _ when CanBePlain(text, isInFlow) => ScalarStyle.Plain,
            _ => RoundTrips && text.Contains('\'') ? ScalarStyle.DoubleQuoted : ScalarStyle.SingleQuoted,
        };

    // ruamel.yaml reads YAML 1.2, where "yes" and "12:30" are strings.
    private bool CanBePlain(string text, bool isInFlow)
    {
        var isOnlyOldType = text.ToLowerInvariant() is "yes" or "no" or "on" or "off" || (text.Contains(':') && !text.Contains('-'));
        var isString = PlainScalars.KindOf(text) == ScalarKind.String || (RoundTrips && isOnlyOldType);
        var opensSyntax =
            text is "" or "=" or "<<" or "-" or "?" or ['-' or '?', ' ', ..] or ['-', '-', '-', ..] or ['.', '.', '.', ..]
            || " #,[]{}&*!|>'\"%@`".Contains(text[0]);
        var holdsSyntax =
            text is [.., ':' or ' ']
            || text.Contains(": ", StringComparison.Ordinal)
            || text.Contains(" #", StringComparison.Ordinal)
            || text.Contains('\n');
        return isString && !opensSyntax && !holdsSyntax && !(isInFlow && text.AsSpan().ContainsAny(RoundTrips ? ",[]{}" : ",[]{}?:"));
    }

    private sealed class LimitedWriter() : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(char value)
        {
            Budget.AllowText(GetStringBuilder().Length);
            Budget.Spend(GetStringBuilder().Length % 8 == 0 ? 1 : 0);
            base.Write(value);
        }
    }
}
