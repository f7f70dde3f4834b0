namespace AnsibleDoc.Text;

/// <summary>Replaces one range of a text. Everything outside the edits is copied as it stands.</summary>
internal sealed record TextEdit(int Start, int End, string Text)
{
    public static TextEdit Insert(int offset, string text) => new(offset, offset, text);

    /// <summary>Applies edits that do not overlap. Insertions at one offset keep their order.</summary>
    public static string Apply(string original, IEnumerable<TextEdit> edits)
    {
        var sorted = edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End).ToList();
        var length = original.Length + sorted.Sum(edit => edit.Text.Length - (edit.End - edit.Start));
        return string.Create(
            length,
            sorted,
            (result, ordered) =>
            {
                var copied = 0;
                foreach (var edit in ordered)
                {
                    ArgumentOutOfRangeException.ThrowIfLessThan(edit.Start, copied);
                    original.AsSpan(copied..edit.Start).CopyTo(result);
                    edit.Text.CopyTo(result[(edit.Start - copied)..]);
                    result = result[(edit.Start - copied + edit.Text.Length)..];
                    copied = edit.End;
                }

                original.AsSpan(copied).CopyTo(result);
            }
        );
    }
}
