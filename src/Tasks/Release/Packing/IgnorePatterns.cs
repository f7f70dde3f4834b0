using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Packing;

/// <summary>Everything but what <c>build_ignore</c> names and what Ansible always leaves out.</summary>
internal sealed class IgnorePatterns : IFileSelection
{
    private static readonly string[] IgnoredAtAnyDepth = ["CVS", ".bzr", ".hg", ".git", ".svn", "__pycache__", ".tox"];
    private static readonly string[] AlwaysIgnored =
    [
        "MANIFEST.json",
        "FILES.json",
        "galaxy.yml",
        "galaxy.yaml",
        ".git",
        "*.pyc",
        "*.retry",
        "tests/output",
    ];

    private readonly Regex ignored;

    public IgnorePatterns(GalaxyFile galaxy, ICollection<Diagnostic> diagnostics)
    {
        var written = galaxy.ListOf("build_ignore");
        foreach (var fault in written.Select(FindFault).OfType<Diagnostic>())
        {
            diagnostics.Add(fault);
        }

        string[] patterns = [.. AlwaysIgnored, galaxy.ArchivePattern, .. written.Select(pattern => pattern.AsText).OfType<string>()];
        ignored = ShellPattern.AnyOf(patterns.Select(pattern => ShellPattern.ToExpression(pattern, crossesFolders: true)));
    }

    public bool PicksFolders => true;

    public bool Enters(string folder) => !IgnoredAtAnyDepth.Contains(Path.GetFileName(folder)) && Keeps(folder);

    public bool Keeps(string file) => !ignored.IsMatch(file);

    // These are the habits of .gitignore, which Ansible takes without a word.
    private static Diagnostic? FindFault(YamlNode pattern)
    {
        var reason = pattern.AsText switch
        {
            null => "is not text. Put it in quotes",
            ['!', ..] => "cannot bring files back, since 'build_ignore' has no negation. Narrow the other patterns",
            ['/', ..] or ['.', '/', ..] or [.., '/'] => $"matches nothing, so what it names is packed. Write '{Bare(pattern.AsText)}'",
            _ => null,
        };
        return reason is null ? null : Codes.IdleGalaxySetting.At(pattern.Location, $"This pattern {reason}.");
    }

    private static string Bare(string pattern) => (pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern).Trim('/');
}
