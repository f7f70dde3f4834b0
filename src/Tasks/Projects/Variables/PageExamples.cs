using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Variables;

/// <summary>The blocks of code that a person wrote on a page. Those that are no YAML give no values.</summary>
internal static class PageExamples
{
    public static IEnumerable<Example> In(SourceText page)
    {
        var position = 0;
        foreach (var code in WrittenPage.Of(page).Code.Select(code => code.TrimStart('\n', '\r')).Where(code => code.Contains(':')))
        {
            // The page's reader keeps no places, and the blocks come in order.
            var firstLine = code.Split('\n', 2)[0].Trim();
            var start = page.Text.IndexOf(firstLine, position, StringComparison.Ordinal);
            position = start < 0 ? position : start + firstLine.Length;
            yield return new Example(page.Path, page.LineOf(position), code);
        }
    }
}
