namespace AnsibleDoc.Jinja.Syntax;

/// <summary>The settings of a Jinja environment that change how a text is read.</summary>
/// <param name="Delimiters">What opens and closes a tag.</param>
/// <param name="TrimBlocks">Whether the line feed after a block tag or a comment goes.</param>
/// <param name="LstripBlocks">Whether the indentation before a block tag or a comment goes.</param>
/// <param name="KeepsBackslashes">Whether <c>\1</c> and <c>\b</c> stay in a string, as Ansible lets them for the sake of regular expressions.</param>
internal sealed record SyntaxOptions(
    Delimiters Delimiters,
    bool TrimBlocks = false,
    bool LstripBlocks = false,
    bool KeepsBackslashes = false
)
{
    public static SyntaxOptions OfAnsible(Delimiters delimiters) => new(delimiters, TrimBlocks: true, KeepsBackslashes: true);
}
