using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Yaml;

[TestClass]
public class YamlFuzzTests
{
    internal static readonly string[] Samples =
    [
        "---\n# top\nport: 80 # beside\nhosts:\n  - a\n  - {b: 1, c: [x, 'y z']}\nmode: 0644\n",
        "- name: \"Say {{ a }}\n  and {{ b }}\"\n  debug:\n    msg: >-\n      one\n\n      two\n  when: x is defined\n",
        "base: &base {a: 1}\nmore:\n  <<: *base\n  text: |+\n    kept\n\n  key: !unsafe '{{ x }}'\n...\n",
        "list: [\n1, # one\ntwo words,\n-\n]\nplain: first\n  second\n? long\n: value\n",
        "{\"a\": [1.5, true, null], \"b\": {\"c\": \"\\u00e9\"}}",
    ];

    internal static readonly string[] Fragments =
    [
        "- ",
        ": ",
        "? ",
        "[",
        "]",
        "{",
        "}",
        ",",
        "&a ",
        "*a",
        "*base",
        "!vault ",
        "!!int ",
        "|",
        ">2",
        "---\n",
        "<<: ",
        "  ",
        "%",
        "\\x",
        "1:30",
        "2020-01-01",
    ];

    [TestMethod]
    [TestCategory("Fuzz")]
    public void NeverThrowsAndKeepsPositionsInsideTheText() =>
        Fuzz.Run(
            Samples,
            Fragments,
            text =>
            {
                var document = YamlReaderTests.Read(text);
                Assert.IsTrue(document.Comments.All(comment => text[comment.Start] == '#' && document.CommentOn(comment.Line) == comment));
                foreach (var scalar in document.Root?.Scalars() ?? [])
                {
                    Assert.IsTrue(scalar.Start <= scalar.End && scalar.End <= text.Length);
                    Assert.IsGreaterThan(0, scalar.Locate(0, scalar.Text.Length).Line);
                }
            }
        );
}
