using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>A comment, whose <c>#</c> is at <paramref name="Start"/>.</summary>
internal sealed record YamlComment(SourceText Source, int Start, int Line)
{
    /// <summary>What follows the <c>#</c>.</summary>
    public ReadOnlySpan<char> Span => Source.Text.AsSpan((Start + 1)..Source.LineEnd(Line));

    public string Text => Span.ToString();

    public int Indent => Start - Source.LineStart(Line);

    public bool IsOwnLine => Source.Text.AsSpan(Source.LineStart(Line)..Start).IsWhiteSpace();
}

/// <summary>A <c>*name</c> in the text, and the anchored value that it stands for.</summary>
internal sealed record YamlAlias(int Start, int End, YamlNode Target);

/// <summary>One YAML file as read. <see cref="Root"/> is null if the file is empty, encrypted or broken.</summary>
internal sealed class YamlDocument(SourceText source, YamlNode? root, IReadOnlyList<Diagnostic> diagnostics, bool isVault = false)
{
    // Offsets alone, since a document outlives the use of its comments, and a defaults file may be mostly comments.
    private int[]? commentStarts;

    public SourceText Source { get; } = source;

    public YamlNode? Root { get; } = root;

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;

    public bool IsVault { get; } = isVault;

    /// <summary>The aliases in order.</summary>
    public IReadOnlyList<YamlAlias> Aliases { get; init; } = [];

    public bool IsBroken => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The comments in order. A <c>#</c> inside a scalar is not one.</summary>
    public IEnumerable<YamlComment> Comments
    {
        get
        {
            for (var line = 1; line <= Source.LineCount; line++)
            {
                if (CommentOn(line) is { } comment)
                {
                    yield return comment;
                }
            }
        }
    }

    public YamlComment? CommentOn(int line) =>
        line > 0 && line <= Source.LineCount && (commentStarts ??= CommentFinder.Find(Source, Root))[line] is >= 0 and var start
            ? new YamlComment(Source, start, line)
            : null;
}
