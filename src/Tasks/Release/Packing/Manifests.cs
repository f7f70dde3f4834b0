using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;

namespace AnsibleDoc.Release.Packing;

/// <summary><c>MANIFEST.json</c> and <c>FILES.json</c>, laid out as <c>ansible-galaxy</c> lays them out.</summary>
internal static class Manifests
{
    public const string ManifestName = "MANIFEST.json";
    public const string FilesName = "FILES.json";

    private static readonly (string, YamlNode?) Format = ("format", YamlScalar.Of(1));

    /// <summary>The two files, in the archive's order.</summary>
    public static IEnumerable<ArchiveEntry> Of(GalaxyFile galaxy, IEnumerable<ArchiveEntry> entries)
    {
        var listed = entries.Prepend(new ArchiveEntry(".", null)).Select(Describe);
        var files = Encode(FilesName, JsonValues.Object(("files", JsonValues.Array(listed)), Format));
        var info = JsonValues.Object([.. GalaxyFile.PublishedKeys.Select(key => (key, ValueOf(galaxy, key)))]);
        return [Encode(ManifestName, JsonValues.Object(("collection_info", info), ("file_manifest_file", Describe(files)), Format)), files];
    }

    private static YamlNode ValueOf(GalaxyFile galaxy, string key) =>
        key switch
        {
            "authors" or "tags" or "license" => JsonValues.Array(galaxy.ListOf(key)),
            "dependencies" => galaxy.Values[key] ?? YamlMapping.Empty,
            "license_file" when galaxy.TextOf(key).Length == 0 => YamlScalar.Null,
            _ => galaxy.Values[key] ?? YamlScalar.Null,
        };

    private static YamlMapping Describe(ArchiveEntry entry) =>
        JsonValues.Object(
            ("name", JsonValues.Str(entry.Name)),
            ("ftype", JsonValues.Str(entry.IsFolder ? "dir" : "file")),
            ("chksum_type", entry.IsFolder ? YamlScalar.Null : JsonValues.Str("sha256")),
            (
                "chksum_sha256",
                entry.Content is null ? YamlScalar.Null : JsonValues.Str(Convert.ToHexStringLower(SHA256.HashData(entry.Content)))
            ),
            Format
        );

    // Only ASCII, so that no reader's locale matters.
    private static ArchiveEntry Encode(string name, YamlNode value)
    {
        var ascii = new StringBuilder();
        foreach (var letter in JsonWriter.Write(value, indent: 1))
        {
            _ = char.IsAscii(letter) ? ascii.Append(letter) : ascii.Append(CultureInfo.InvariantCulture, $@"\u{(int)letter:x4}");
        }

        return new ArchiveEntry(name, Encoding.ASCII.GetBytes(ascii.ToString()));
    }
}
