using System.Text.Json;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Tests.Yaml;

[TestClass]
public sealed class YamlWriterTests
{
    // Prints each document as YamlValues.Canonical does, floats aside.
    private const string AnsibleCanonical = """
        import datetime, json, struct, sys
        from ansible.parsing.dataloader import DataLoader
        try:
            from ansible.template import is_trusted_as_template, trust_as_template
        except ImportError:
            is_trusted_as_template, trust_as_template = lambda v: not hasattr(v, '__UNSAFE__'), str
        def show(v):
            if v is None: return '~'
            if isinstance(v, bool): return str(v).lower()
            if isinstance(v, int): return 'i%d' % v
            if isinstance(v, float): return 'f' + struct.pack('>d', v).hex()
            if isinstance(v, datetime.date): return 't' + v.isoformat()
            if isinstance(v, str): return ('s' if is_trusted_as_template(v) else 'u') + v
            if isinstance(v, list): return '[' + ','.join(map(show, v)) + ']'
            return '{' + ','.join(show(k) + ':' + show(x) for k, x in v.items()) + '}'
        print(json.dumps([show(DataLoader().load(trust_as_template(text))['key']) for text in json.load(sys.stdin)]))
        """;

    private static readonly YamlStyle[] Styles =
    [
        YamlStyle.Default,
        new()
        {
            Indent = 4,
            DashIndent = 0,
            Quotes = ScalarForm.SingleQuoted,
        },
        new()
        {
            Indent = 3,
            DashIndent = 3,
            IsAscii = true,
            Quotes = ScalarForm.DoubleQuoted,
        },
    ];

    [TestMethod]
    public void AnyValueReadsBackEqual()
    {
        foreach (var (value, text) in Samples(1500))
        {
            var read = YamlReader.Read(new SourceText("a.yml", text));
            Assert.IsTrue(read.Root?["key"] is { } back && YamlEditor.AreSame(value, back), $"{string.Concat(read.Diagnostics)}\n{text}");
        }
    }

    [TestMethod, OnEachAnsible]
    public void AnsibleReadsBackTheSameValues(string version)
    {
        var traps = new YamlSequence([
            .. RandomValues.TrapStrings.Select(text => new YamlMapping([new(text, new YamlSequence([YamlScalar.Of(text)]))])),
        ]);
        var samples = Samples(250).Concat(Spellings(traps, YamlStyle.Default)).ToList();

        var shown = JsonSerializer.Deserialize<string[]>(
            new AnsibleCore(version).Python(AnsibleCanonical, JsonSerializer.Serialize(samples.Select(sample => sample.Text)))
        );

        for (var index = 0; index < samples.Count; index++)
        {
            Assert.AreEqual(Show(samples[index].Value), shown[index], samples[index].Text);
        }
    }

    [TestMethod]
    public void LinesPassTheLinter()
    {
        var values = new RandomValues(new Random(3));
        for (var count = 0; count < 1500; count++)
        {
            var text = YamlWriter.Entry("key", values.Value());
            Assert.DoesNotContain("\n\n\n\n", text);
            foreach (var line in text.Split('\n'))
            {
                Assert.IsTrue(line.Length <= 160 || !line.Trim().Contains(' '), text);
                Assert.AreEqual(line.TrimEnd(' ', '\t'), line, text);
            }
        }
    }

    [TestMethod]
    [DataRow("{a: [{b: 1, c: []}, [x]], d: {}}", "key:\n  a:\n    - b: 1\n      c: []\n    - - x\n  d: {}")]
    [DataRow("\"one\\ntwo\\n\"", "key: |\n  one\n  two")]
    [DataRow("\"Gr\\u00FC\\u00DFe \\u65E5\"", "key: Grüße 日")]
    [DataRow("[0644, Yes, '1.10', 1.0.0, 'C:\\a: b']", "key:\n  - 420\n  - true\n  - \"1.10\"\n  - 1.0.0\n  - 'C:\\a: b'")]
    [DataRow("[!unsafe '{{ x }}', !unsafe '0644']", "key:\n  - !unsafe \"{{ x }}\"\n  - \"0644\"")]
    public void WritesWhatAPersonWould(string value, string expected) =>
        Assert.AreEqual(expected, YamlWriter.Entry("key", YamlReader.Read(new SourceText("a.yml", $"key: {value}")).Root["key"]));

    [TestMethod]
    [DataRow("L(the page on tuning, https://example.org/tuning)")]
    [DataRow("[the page on tuning](https://example.org/tuning)")]
    [DataRow("`systemctl restart the web server`")]
    [DataRow("C(systemctl restart the web server)")]
    public void ACommentIsNeverWrappedInsideALinkOrCode(string span)
    {
        var lines = CommentWriter.Lines(
            $"The first part of this sentence is long enough to push {span}, and more of it follows after that.",
            0,
            YamlStyle.Default
        );

        Assert.IsGreaterThan(1, lines.Count);
        Assert.IsTrue(lines.Exists(line => line.Contains(span, StringComparison.Ordinal)), string.Join('\n', lines));
        Assert.IsTrue(lines.TrueForAll(line => line.Length <= 80 && line.StartsWith("# ", StringComparison.Ordinal)));
    }

    private static IEnumerable<(YamlNode Value, string Text)> Samples(int count)
    {
        var values = new RandomValues(new Random(count));
        return Enumerable.Range(0, count).SelectMany(index => Spellings(values.Value(), Styles[index % Styles.Length]));
    }

    private static (YamlNode Value, string Text)[] Spellings(YamlNode value, YamlStyle style) =>
        [
            (value, YamlWriter.Entry("key", value, style) + "\n"),
            (value, $"key: {YamlWriter.Flow(value, style)}\n"),
            (value, $"---\n{{key: {YamlWriter.InFlow(value, 2, 6, style)}}}\n"),
        ];

    private static string Show(YamlNode value) =>
        value switch
        {
            YamlSequence sequence => $"[{string.Join(',', sequence.Items.Select(Show))}]",
            YamlMapping mapping => $"{{{string.Join(',', mapping.Entries.Select(entry => $"{Show(entry.Key)}:{Show(entry.Value)}"))}}}",
            YamlScalar { Kind: ScalarKind.String } text => (text.IsUnsafe && YamlScalar.HasJinjaOpener(text.Text) ? "u" : "s") + text.Text,
            YamlScalar { Kind: ScalarKind.Float } number => $"f{BitConverter.DoubleToUInt64Bits(number.FloatValue):x16}",
            _ => YamlValues.Canonical(value),
        };
}
