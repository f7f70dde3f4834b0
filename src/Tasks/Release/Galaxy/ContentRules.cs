using System.Text.RegularExpressions;
using System.Text.Unicode;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Galaxy;

/// <summary>What Galaxy's importer demands of the files. It sees the archive, so a file that is ignored counts as missing.</summary>
internal sealed partial class ContentRules(GalaxyFile galaxy, IReadOnlyList<ArchiveEntry> entries)
{
    private const string Readme = "README.md";
    private const int LargestPageKiB = 512;
    private const int LargestArchiveMB = 20;
    private const int LongestRequirement = 255;
    private const string NameRule = "Use lower-case letters, digits and single underscores, and no digit first.";

    private readonly Dictionary<string, ArchiveEntry> byName = entries.ToDictionary(entry => entry.Name);
    private readonly ILookup<string, ArchiveEntry> byFolder = entries.ToLookup(entry => Paths.FolderOf(entry.Name));

    public IEnumerable<Diagnostic> Check() =>
        [
            .. CheckNamedFile("readme"),
            .. CheckNamedFile("license_file"),
            .. CheckReadme(),
            .. CheckRuntime(),
            .. RolesIn("roles").SelectMany(CheckRole),
            .. byFolder["docs"].Where(entry => entry.Name.EndsWith(".md", StringComparison.Ordinal)).SelectMany(CheckPage),
            .. entries.Where(entry => !entry.IsFolder && Plugin().IsMatch(entry.Name)).SelectMany(CheckPlugin),
        ];

    public IEnumerable<Diagnostic> CheckSize(int archiveBytes)
    {
        if (archiveBytes > LargestArchiveMB << 20)
        {
            var largest = entries.OrderByDescending(entry => entry.Content?.Length).Take(3).Select(entry => $"'{entry.Name}'");
            yield return Codes.MayBeRefused.At(
                galaxy.LocationOf("build_ignore"),
                $"The archive has {archiveBytes >> 20} MB, and Galaxy's documented limit is {LargestArchiveMB}. "
                    + $"Leave out what users do not need; the largest files are {string.Join(", ", largest)}."
            );
        }
    }

    private Location PlaceOf(string name) => Location.OfFile(Paths.Absolute(galaxy.Root, name));

    private ArchiveEntry? FileAt(string name) => byName.GetValueOrDefault(name) is { IsFolder: false } file ? file : null;

    private IEnumerable<Diagnostic> CheckNamedFile(string key) =>
        galaxy.TextOf(key) is [_, ..] name && FileAt(Paths.Join("", name)) is null
            ? [Codes.RefusedContent.At(galaxy.LocationOf(key), $"'{name}' is not in the archive. Create it, or stop leaving it out.")]
            : [];

    private IEnumerable<Diagnostic> CheckReadme() =>
        FileAt(Readme) is { } page ? CheckPage(page)
        : galaxy.TextOf("readme") == Readme ? []
        :
        [
            Codes.RefusedContent.At(
                galaxy.LocationOf("readme"),
                $"Galaxy needs a '{Readme}' beside this file, whatever 'readme' says. Add one."
            ),
        ];

    private IEnumerable<Diagnostic> CheckRuntime()
    {
        const string Example = $"{RequiredAnsible.Key}: \">=2.15.0\"";
        if (FileAt(RequiredAnsible.RuntimeFile) is not { } file)
        {
            return
            [
                Codes.RefusedRuntime.At(
                    galaxy.LocationOf("name"),
                    $"Galaxy needs '{RequiredAnsible.RuntimeFile}' in the archive. Add it, with a line such as {Example}."
                ),
            ];
        }

        var path = PlaceOf(file.Name).Path;
        var document = YamlReader.Read(TextCodec.Decode(path, file.Content) ?? new SourceText(path, ""));
        return document.Root?[RequiredAnsible.Key] switch
        {
            _ when document.IsBroken => document.Diagnostics,
            YamlScalar { Kind: ScalarKind.String, Text.Length: > 0 and <= LongestRequirement } value
                when RequiredAnsible.IsValid(value.Text) => [],
            { IsNull: false } value =>
            [
                Codes.RefusedRuntime.At(value.Location, $"This is not a range of versions. Write one such as {Example}."),
            ],
            _ =>
            [
                Codes.RefusedRuntime.At(
                    document.Source.Locate(0, 0),
                    $"Galaxy needs to know which Ansible the collection runs on. Add a line such as {Example}."
                ),
            ],
        };
    }

    // The importer's own idea of a role, which leaves out a folder that has only defaults.
    private IEnumerable<string> RolesIn(string folder)
    {
        var subfolders = byFolder[folder].Where(entry => entry.IsFolder).ToList();
        return subfolders.Exists(entry => entry.FileName is "tasks" or "vars" or "handlers" or "meta")
            ? [folder]
            : subfolders.SelectMany(entry => RolesIn(entry.Name));
    }

    private IEnumerable<Diagnostic> CheckRole(string folder)
    {
        var name = Path.GetFileName(folder);
        var place = PlaceOf((FileAt($"{folder}/meta/main.yml") ?? FileAt($"{folder}/tasks/main.yml"))?.Name ?? folder);
        var page = FileAt($"{folder}/{Readme}");
        return
        [
            .. ContentName().IsMatch(name)
                ? []
                : new[] { Codes.RefusedContent.At(place, $"Galaxy refuses the role name '{name}'. {NameRule}") },
            .. page is null
                ? [Codes.RefusedContent.At(place, $"Galaxy needs '{folder}/{Readme}' in the archive. Create it, or stop leaving it out.")]
                : CheckPage(page),
        ];
    }

    private IEnumerable<Diagnostic> CheckPage(ArchiveEntry page) =>
        page.Content?.Length > LargestPageKiB << 10
            ? [Codes.RefusedContent.At(PlaceOf(page.Name), $"Galaxy refuses a page of more than {LargestPageKiB} KiB. Split this one.")]
        : !Utf8.IsValid(page.Content)
            ? [Codes.RefusedContent.At(PlaceOf(page.Name), "Galaxy reads pages as UTF-8, and this one is not. Save it as UTF-8.")]
        : [];

    private IEnumerable<Diagnostic> CheckPlugin(ArchiveEntry file) =>
        Path.GetFileNameWithoutExtension(file.Name) is not "__init__" and var name && !ContentName().IsMatch(name)
            ? [Codes.RefusedContent.At(PlaceOf(file.Name), $"Galaxy refuses the plugin name '{name}'. {NameRule}")]
            : [];

    [GeneratedRegex(@"\A(?!.*__)[a-z_][a-z0-9_]*\z")]
    private static partial Regex ContentName();

    [GeneratedRegex(
        @"\Aplugins/(action|become|cache|callback|cliconf|connection|doc_fragments|filter|httpapi|inventory|lookup|module_utils|modules|netconf|shell|strategy|terminal|test|vars)/.*\.py\z"
    )]
    private static partial Regex Plugin();
}
