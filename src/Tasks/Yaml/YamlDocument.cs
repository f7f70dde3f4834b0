using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>A comment. <paramref name="Text"/> is what follows the <c>#</c> at <paramref name="Start"/>.</summary>
internal sealed record YamlComment(int Start, int Line, string Text, bool IsOwnLine);

/// <summary>A <c>*name</c> in the text, and the anchored value that it stands for.</summary>
internal sealed record YamlAlias(int Start, int End, YamlNode Target);

/// <summary>One YAML file as read. <see cref="Root"/> is null if the file is empty, encrypted or broken.</summary>
internal sealed class YamlDocument(SourceText source, YamlNode? root, IReadOnlyList<Diagnostic> diagnostics, bool isVault = false)
{
    private IReadOnlyList<YamlComment>? comments;
    private YamlComment?[]? commentsByLine;

    public SourceText Source { get; } = source;

    public YamlNode? Root { get; } = root;

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;

    public bool IsVault { get; } = isVault;

    /// <summary>The aliases in order.</summary>
    public IReadOnlyList<YamlAlias> Aliases { get; init; } = [];

    public bool IsBroken => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The comments in order. A <c>#</c> inside a scalar is not one.</summary>
    public IReadOnlyList<YamlComment> Comments => comments ??= CommentFinder.Find(Source, Root);

    public YamlComment? CommentOn(int line) => line > 0 && line <= Source.LineCount ? (commentsByLine ??= ByLine())[line] : null;

    private YamlComment?[] ByLine()
    {
        var byLine = new YamlComment?[Source.LineCount + 1];
        foreach (var comment in Comments)
        {
            byLine[comment.Line] = comment;
        }

        return byLine;
    }
}
