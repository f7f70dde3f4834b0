using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Text;

[TestClass]
public sealed class MarkupParserTests
{
    [TestMethod]
    [DataRow("a C(b) I(c) B(d)", "Text:a |Code:b|Text: |Italic:c|Text: |Bold:d")]
    [DataRow("ABC(x) c(y) _I(z) XRV(w)", "Text:ABC(x) c(y) _I(z) XRV(w)")]
    [DataRow(@"C(a\)b)", @"Code:a\|Text:b)")]
    [DataRow(@"V(f(x\) \\ \y)", @"Value:f(x) \ y")]
    [DataRow("C(I(x))", "Code:I(x|Text:)")]
    [DataRow("L(one , http://h/a,b)", "Link:one>http://h/a,b")]
    [DataRow("R(text,label)", "Reference:text>label")]
    [DataRow("U(http://h)", "Url:http://h>http://h")]
    [DataRow("M(a.b.c) P(a.b.c.d#lookup)", "Module:a.b.c>module|Text: |Plugin:a.b.c.d>lookup")]
    [DataRow("E(HOME)RV(rc)", "Environment:HOME|ReturnValue:rc")]
    [DataRow("up \t HORIZONTALLINE  down HORIZONTALLINES", "Text:up|HorizontalLine:|Text:down HORIZONTALLINES")]
    public void ReadsEachKind(string text, string expected) =>
        Assert.AreEqual(
            expected,
            string.Join(
                '|',
                MarkupParser.Parse(text).Select(part => $"{part.Kind}:{part.Text}{(part.Target.Length > 0 ? ">" + part.Target : "")}")
            )
        );

    [TestMethod]
    [DataRow(@"O(a[0].b[len(x\)].c=d=e)", "a/b/c", "d=e", null, null, false)]
    [DataRow("O(a=)", "a", "", null, null, false)]
    [DataRow("O(other:a)", "a", null, null, "other", false)]
    [DataRow("O(x.y.z#role:main:a.b)", "a/b", null, "x.y.z", "main", false)]
    [DataRow("RV(x.y.z#module:a)", "a", null, "x.y.z", null, false)]
    [DataRow("O(ignore:a)", "a", null, null, null, true)]
    public void ReadsOptionReferences(string text, string path, string value, string plugin, string entryPoint, bool isIgnored)
    {
        var option = MarkupParser.Parse(text).Single().Option;
        Assert.AreEqual(
            (path, value, plugin, entryPoint, isIgnored),
            (string.Join('/', option.Path), option.Value, option.Plugin, option.EntryPoint, option.IsIgnored)
        );
    }

    [TestMethod]
    [DataRow("see C(open", "C(open", "never closed")]
    [DataRow("see L(no comma) here", "L(no comma) here", "comma")]
    [DataRow("see M(copy) here", "M(copy)", "full name")]
    [DataRow("see P(a.b.c) here", "P(a.b.c)", "type")]
    [DataRow("see P(a.b.c#Role) here", "P(a.b.c#Role)", "plugin type")]
    [DataRow("see O(a.b.c#role:x) here", "O(a.b.c#role:x)", "entry point")]
    [DataRow("see O(a:b:c) here", "O(a:b:c)", "not the name")]
    public void PlacesEachFault(string text, string range, string message)
    {
        var fault = MarkupParser.Parse(text).Single(part => part.Kind == MarkupKind.Error);
        Assert.AreEqual(range, text[fault.Start..fault.End]);
        Assert.Contains(message, fault.Text);
    }

    [TestMethod]
    [TestCategory("Fuzz")]
    public void PartsCoverAnyText() =>
        Fuzz.Run(
            [@"Use C(a) or V(b\)) with O(x.y.z#role:main:p[0].q=1), L(t, http://h) HORIZONTALLINE P(a.b.c#lookup) RV(r)."],
            ["C(", "O(", "RV(", "L(", ")", ",", "=", "[", "]", "HORIZONTALLINE", "ignore:"],
            text =>
            {
                var parts = MarkupParser.Parse(text);
                Assert.AreEqual(text, string.Concat(parts.Select(part => text[part.Start..part.End])));
            }
        );
}
