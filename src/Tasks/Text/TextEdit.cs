using System.Text;

namespace AnsibleDoc.Text;

/// <summary>Replaces one range of a text. Everything outside the edits is copied as it stands.</summary>
internal sealed record TextEdit(int Start, int End, string Text)
{
    public static TextEdit Insert(int offset, string text) => new(offset, offset, text);

    /// <summary>Applies edits that do not overlap. Insertions at one offset keep their order.</summary>
    public static string Apply(string original, IEnumerable<TextEdit> edits)
    {
        var result = new StringBuilder(original.Length);
        var copied = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(edit.Start, copied);
            result.Append(original, copied, edit.Start - copied).Append(edit.Text);
            copied = edit.End;
        }

        return result.Append(original, copied, original.Length - copied).ToString();
    }
}
