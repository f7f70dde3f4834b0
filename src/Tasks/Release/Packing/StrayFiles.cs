using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Packing;

/// <summary>Finds what is seldom meant to be published. Git hides such files, but Ansible does not read <c>.gitignore</c>.</summary>
internal static partial class StrayFiles
{
    public static IEnumerable<Diagnostic> Check(GalaxyFile galaxy, IReadOnlyList<ArchiveEntry> entries)
    {
        var environments = entries.Where(entry => entry.FileName == "pyvenv.cfg").Select(entry => Paths.FolderOf(entry.Name)).ToHashSet();
        var passwordFiles = entries.Where(entry => entry.FileName == "ansible.cfg").SelectMany(PasswordFilesNamedIn).ToHashSet();
        var strayFolders = new HashSet<string>();
        foreach (var entry in entries)
        {
            if (strayFolders.Contains(Paths.FolderOf(entry.Name)))
            {
                strayFolders.Add(entry.Name);
            }
            else if (Describe(entry) is { } kind)
            {
                strayFolders.Add(entry.Name);
                var remedy = galaxy.Values.Find("manifest") is null
                    ? $"Add '{entry.Name}' to 'build_ignore'"
                    : "Exclude it under 'manifest'";
                yield return Codes.StrayFile.At(
                    Location.OfFile(Paths.Absolute(galaxy.Root, entry.Name)),
                    $"This looks like {kind}, and it is in the archive. {remedy} in {GalaxyFile.FileName}."
                );
            }
        }

        string? Describe(ArchiveEntry entry) =>
            entry switch
            {
                { IsFolder: true } when environments.Contains(entry.Name) => "a Python environment",
                { IsFolder: true } => ToolFolder().IsMatch(entry.FileName) ? "a tool's working folder" : null,
                _ when Leftover().IsMatch(entry.FileName) => "a leftover of an editor or a file browser",
                _ when Deliberate().IsMatch(entry.Name) || entry.Content.AsSpan().StartsWith("$ANSIBLE_VAULT;"u8) => null,
                _ when passwordFiles.Contains(entry.Name) || VaultPassword().IsMatch(entry.FileName) => IsScript(entry)
                    ? null
                    : "a vault password",
                _ when Credentials().IsMatch(entry.FileName) || StageSettings().IsMatch(entry.Name) => "a file of credentials",
                _ => IsPrivateKey(entry.Content) ? "a private key" : null,
            };
    }

    // A script fetches the password from elsewhere.
    private static bool IsScript(ArchiveEntry entry) => entry.Content.AsSpan().StartsWith("#!"u8);

    private static bool IsPrivateKey(ReadOnlySpan<byte> content) =>
        content.StartsWith("-----BEGIN "u8) && content[..Math.Min(content.Length, 60)].IndexOf("PRIVATE KEY"u8) >= 0;

    private static IEnumerable<string> PasswordFilesNamedIn(ArchiveEntry settings) =>
        PasswordSetting()
            .Matches(System.Text.Encoding.UTF8.GetString(settings.Content ?? []))
            .Select(setting => Paths.Join(Paths.FolderOf(settings.Name), setting.Groups[1].Value));

    [GeneratedRegex(@"^vault_password_file\s*[=:]\s*(\S+)", RegexOptions.Multiline)]
    private static partial Regex PasswordSetting();

    [GeneratedRegex(@"\A(node_modules|\.(ansible|cache|direnv|idea|mypy_cache|nox|pytest_cache|ruff_cache|ssh|terraform|vagrant|vs))\z")]
    private static partial Regex ToolFolder();

    [GeneratedRegex(@"\A(\.DS_Store|Thumbs\.db|.*\.sw[op]|.*~)\z")]
    private static partial Regex Leftover();

    /// <summary>Tests have their own dummy secrets, and a role's templates are filled in later.</summary>
    [GeneratedRegex(@"(\A|/)(tests?|molecule|templates)/")]
    private static partial Regex Deliberate();

    [GeneratedRegex(@"\A\.?(ansible[-_.]?)?vault[-_.]?(pass(word|wd)?|key|secret)([-_.](file|txt))*\z", RegexOptions.IgnoreCase)]
    private static partial Regex VaultPassword();

    [GeneratedRegex(
        @"\A(\.env(\.(?!example|sample|template|dist|j2).+)?|\.netrc|\.pypirc|\.git-credentials|galaxy_token|.*\.tfstate(\.backup)?)\z"
    )]
    private static partial Regex Credentials();

    /// <summary>Such as <c>prod.env</c> at the top. Further down, it is likely a file that a role installs.</summary>
    [GeneratedRegex(@"\A(?!example|sample)[^/]+\.env\z")]
    private static partial Regex StageSettings();
}
