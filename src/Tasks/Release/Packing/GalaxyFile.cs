using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Packing;

/// <summary>A <c>galaxy.yml</c> that holds enough to name and fill an archive.</summary>
internal sealed record GalaxyFile(string Path, YamlMapping Values)
{
    public const string FileName = "galaxy.yml";

    /// <summary>The keys that reach <c>MANIFEST.json</c>, in its order.</summary>
    public static IReadOnlyList<string> PublishedKeys { get; } =
        "namespace name version authors readme tags description license license_file dependencies repository documentation homepage issues".Split(
            ' '
        );

    private static string[] NeededKeys => ["namespace", "name", "version", "readme", "authors"];

    private static string[] NameKeys => ["namespace", "name", "version"];

    public string Root => System.IO.Path.GetDirectoryName(Path)!;

    public string ArchiveName => $"{TextOf("namespace")}-{TextOf("name")}-{TextOf("version")}.tar.gz";

    /// <summary>Matches the archives of this collection, whatever their version.</summary>
    public string ArchivePattern => $"{TextOf("namespace")}-{TextOf("name")}-*.tar.gz";

    /// <summary>Null if no archive can be made from the file, which is reported.</summary>
    public static GalaxyFile? Read(YamlDocument document, ICollection<Diagnostic> diagnostics)
    {
        var start = document.Source.Locate(0, 0);
        var file = new GalaxyFile(document.Source.Path, document.Root as YamlMapping ?? YamlMapping.Empty);
        var missing = NeededKeys.Where(key => file.Values.Find(key) is null).ToList();
        List<Diagnostic> faults =
            document.IsBroken ? [.. document.Diagnostics]
            : missing.Count > 0
                ?
                [
                    Codes.NotPackable.At(
                        start,
                        $"An archive needs {string.Join(", ", missing.Select(key => $"'{key}'"))}. Add what is missing."
                    ),
                ]
            : [.. file.CheckNames(), .. file.CheckKeys()];
        faults.ForEach(diagnostics.Add);
        return faults.Exists(fault => fault.IsError) ? null : file;
    }

    /// <summary>Empty when the key is absent or holds no text.</summary>
    public string TextOf(string key) => Values[key]?.AsText ?? "";

    /// <summary>A single value counts as a list of one, as it does for <c>ansible-galaxy</c>.</summary>
    public IReadOnlyList<YamlNode> ListOf(string key) => Values[key]?.AsList ?? [];

    /// <summary>A key's value; the key, if it has none; the top of the file, if the key is absent.</summary>
    public Location LocationOf(string key) =>
        Values.Find(key) is { } entry
            ? (entry.Value is YamlScalar { IsNull: false } ? entry.Value : entry.Key).Location
            : new Location(Path, 1, 1, 1, 1);

    private IEnumerable<Diagnostic> CheckNames() =>
        from key in NameKeys
        where TextOf(key).Length == 0 || !TextOf(key).All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.' or '+')
        select Codes.NotPackable.At(
            LocationOf(key),
            $"'{key}' is part of the archive's file name. Give it a value of letters, digits, '_', '-', '.' and '+'."
        );

    private IEnumerable<Diagnostic> CheckKeys()
    {
        string[] known = [.. PublishedKeys, "build_ignore", "manifest"];
        return from entry in Values.Entries
               where !known.Contains(entry.Name)
               select Codes.IdleGalaxySetting.At(
                   entry.Key.Location,
                   $"Ansible does not know the key '{entry.Name}', so it is left out of the archive.{Spelling.DidYouMean(entry.Name, known)}"
               );
    }
}
