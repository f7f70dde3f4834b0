using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Finds comments in the gaps between a document's scalars, which costs less than having the parser report them.</summary>
internal sealed class CommentFinder(SourceText source)
{
    private readonly List<YamlComment> found = [];
    private int position;

    public static IReadOnlyList<YamlComment> Find(SourceText source, YamlNode? root)
    {
        var finder = new CommentFinder(source);
        if (root is not null)
        {
            finder.Visit(root);
        }

        finder.ScanTo(source.Text.Length);
        return finder.found;
    }

    private void Visit(YamlNode node)
    {
        // A node that ends behind us was reached through an alias.
        if (node.End <= position)
        {
            return;
        }

        switch (node)
        {
            case YamlMapping mapping:
                foreach (var entry in mapping.Written)
                {
                    Visit(entry.Key);
                    Visit(entry.Value);
                }

                break;
            case YamlSequence sequence:
                foreach (var item in sequence.Items)
                {
                    Visit(item);
                }

                break;
            case YamlScalar scalar:
                ScanTo(scalar.Form is ScalarForm.Literal or ScalarForm.Folded ? source.LineEnd(source.LineOf(scalar.Start)) : scalar.Start);
                position = Math.Max(position, scalar.End);
                break;
        }
    }

    private void ScanTo(int end)
    {
        while (position < end && source.Text.IndexOf('#', position, end - position) is >= 0 and var start)
        {
            var line = source.LineOf(start);
            var lineStart = source.LineStart(line);
            position = source.LineEnd(line);
            found.Add(
                new YamlComment(
                    start,
                    line,
                    source.Text[(start + 1)..position],
                    source.Text.AsSpan(lineStart, start - lineStart).IsWhiteSpace()
                )
            );
        }
    }
}
