namespace AnsibleDoc.Text;

/// <summary>A range in a file. Lines and columns start at 1; line 0 stands for the whole file.</summary>
internal sealed record Location(string Path, int Line, int Column, int EndLine, int EndColumn)
{
    public static readonly Location None = OfFile("");

    public static Location OfFile(string path) => new(path, 0, 0, 0, 0);

    /// <summary>The place as a message names it: relative, so that the text is the same in every checkout.</summary>
    public string RelativeTo(string root) => Line == 0 ? Paths.Relative(root, Path) : $"{Paths.Relative(root, Path)}:{Line}";
}
