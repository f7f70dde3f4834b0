using AnsibleDoc.Text;
using Markdig;
using Markdig.Syntax;

namespace AnsibleDoc.Projects.Variables;

/// <summary>Finds the blocks of YAML in a Markdown or reStructuredText page.</summary>
internal static class PageExamples
{
    public static IEnumerable<Example> In(SourceText page)
    {
        var blocks =
            Path.GetExtension(page.Path) == ".rst" ? IndentedBlocks(page)
            : MayHoldCode(page) ? CodeBlocks(page)
            : [];
        return blocks
            .Where(block => block.Last >= block.First && !IsGenerated(page.Text.AsSpan(0, page.LineStart(block.First))))
            .Select(block => new Example(page.Path, block.First, page.Text[page.LineStart(block.First)..page.LineEnd(block.Last)]));
    }

    private static bool MayHoldCode(SourceText page) =>
        ((string[])["```", "~~~", "\n    ", "\n\t"]).Any(sign => page.Text.Contains(sign, StringComparison.Ordinal));

    // What a build wrote must not become evidence for the next.
    private static bool IsGenerated(ReadOnlySpan<char> before) =>
        before.LastIndexOf("BEGIN_ANSIBLE_DOCS") > before.LastIndexOf("END_ANSIBLE_DOCS");

    private static IEnumerable<(int First, int Last)> CodeBlocks(SourceText page) =>
        Markdown
            .Parse(page.Text)
            .Descendants<CodeBlock>()
            .Where(block =>
                block is not FencedCodeBlock { Info: [_, ..] language } || language.ToLowerInvariant() is ['y', 'a' or 'm', ..] or "ansible"
            )
            .Select(block => (First: block.Line + (block is FencedCodeBlock ? 2 : 1), block.Lines.Count))
            .Select(block => (block.First, block.First + block.Count - 1));

    // Code follows a line that ends in "::", or a directive such as ".. code-block:: yaml" and its options.
    private static IEnumerable<(int First, int Last)> IndentedBlocks(SourceText page)
    {
        for (var line = 1; line < page.LineCount; line++)
        {
            if (!OpensCode(page.LineSpan(line).Trim()))
            {
                continue;
            }

            var (margin, first) = (IndentOf(page, line), line + 1);
            while (first < page.LineCount && page.LineSpan(first).Trim() is [] or [':', ..])
            {
                first++;
            }

            line = first - 1;
            while (line < page.LineCount && IndentOf(page, line + 1) > margin)
            {
                line++;
            }

            yield return (first, line);
        }
    }

    private static bool OpensCode(ReadOnlySpan<char> line) =>
        line.StartsWith("..")
            ? line.Contains("code", StringComparison.Ordinal) && (line.EndsWith("::") || line.Contains(":: y", StringComparison.Ordinal))
            : line.EndsWith("::");

    private static int IndentOf(SourceText page, int line) =>
        page.LineSpan(line).IndexOfAnyExcept(' ', '\t') is >= 0 and var indent ? indent : int.MaxValue;
}
