using System.Collections;
using AnsibleDoc.Docs;
using Fluid;
using Fluid.Ast;
using Fluid.Parser;
using Fluid.Values;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class SectionParserTests
{
    // Places matter only to the errors of users' templates, and no include keeps its parser.
    private static readonly string[] Incidental = ["Parser", "SourceOffset", "SourceLength"];

    [TestMethod]
    public void ReadsEveryBuiltInSectionAsFluidDoes()
    {
        var fluid = new FluidParser();
        var sections = BuiltInTemplates.Names.Where(name => name.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal)).ToList();
        Assert.IsGreaterThan(40, sections.Count);
        foreach (var name in sections)
        {
            var text = TemplateText.HideTagLines(BuiltInTemplates.Read(name));
            Assert.AreEqual(Show(((FluidTemplate)fluid.Parse(text)).Statements), Show(new SectionParser(text).Parse().Statements), name);
        }
    }

    [TestMethod]
    [DataRow("{% case a %}{% endcase %}", "case")]
    [DataRow("{% if a and b %}{% endif %}", "and")]
    [DataRow("{{ a | slice: 1, 2 }}", ",")]
    [DataRow("{% for a in b %}{% endif %}", "endif")]
    public void RefusesTheRestOfLiquid(string text, string word) =>
        Assert.Contains($"'{word}'", Assert.ThrowsExactly<InvalidOperationException>(() => new SectionParser(text).Parse()).Message);

    private static string Show(object node) =>
        node switch
        {
            null or string or bool or int => $"<{node}>",
            TextSpanStatement text => $"<{text.Text}>",
            FluidValue value => $"{value.GetType().Name}<{value.ToStringValue(new TemplateContext())}>",
            IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
            _ => $"{node.GetType().Name}({string.Join(", ", MembersOf(node))})",
        };

    private static IEnumerable<string> MembersOf(object node) =>
        from property in node.GetType().GetProperties()
        where !Incidental.Contains(property.Name)
        select $"{property.Name}: {Show(property.GetValue(node))}";
}
