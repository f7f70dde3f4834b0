using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Finds comments in the gaps between a document's scalars, which costs less than having the parser report them.</summary>
internal sealed class CommentFinder(SourceText source)
{
    private readonly int[] starts = new int[source.LineCount + 1];
    private int position;

    /// <summary>The offset of each line's comment, or -1, by the line's number.</summary>
    public static int[] Find(SourceText source, YamlNode? root)
    {
        var finder = new CommentFinder(source);
        Array.Fill(finder.starts, -1);
        if (root is not null)
        {
            finder.Visit(root);
        }

        finder.ScanTo(source.Text.Length);
        return finder.starts;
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
            (starts[line], position) = (start, source.LineEnd(line));
        }
    }
}
