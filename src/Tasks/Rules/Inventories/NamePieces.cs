using System.Text.RegularExpressions;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>Finds in raw text the pieces from which the name of a variable is put together, as in <c>vars['web_' ~ site ~ '_port']</c>.</summary>
internal static partial class NamePieces
{
    /// <summary>One pattern for each line that looks a variable up by a computed name, with <c>*</c> between the pieces.</summary>
    public static List<string> In(string text) =>
        [
            .. Lookup()
                .Matches(text)
                .Select(lookup => string.Join('*', Piece().Matches(lookup.Groups[1].Value).Select(piece => piece.Value)))
                .Where(pieces => pieces.Trim('_', '*').Length > 0)
                .Select(pieces => $"*{pieces}*"),
            .. Filtered().Matches(text).Select(stem => $"{stem.Groups[1].Value}_*"),
        ];

    [GeneratedRegex(
        """(?:\bvars\s*\[|\bhostvars\s*\[[^\]\n]*\]+\s*\[|['".](?:vars|varnames)['"]\s*,|\b(?:variables|task_vars|hostvars|context)\.get\()([^\]\)\n]*)"""
    )]
    private static partial Regex Lookup();

    // A project's own filter may be given the start of a name, as in 'storage' | network_address.
    [GeneratedRegex("""['"]([a-z]\w*)['"]\s*\|\s*\w+_\w+""")]
    private static partial Regex Filtered();

    // A piece is the part of a quoted string that joins another at an underscore.
    [GeneratedRegex("""(?<=['"^}s*+])_\w+(?=['"${%.])|(?<=['"^])\w+_(?=['"{%.])""")]
    private static partial Regex Piece();
}
