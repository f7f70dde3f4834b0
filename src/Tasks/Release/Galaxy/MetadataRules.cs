using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using Semver;

namespace AnsibleDoc.Release.Galaxy;

/// <summary>What Galaxy's importer demands of <c>galaxy.yml</c>. <c>ansible-galaxy collection build</c> checks none of it.</summary>
internal static partial class MetadataRules
{
    private const int MostTags = 20;
    private const int LongestName = 64;
    private const string NameRule = "a lower-case letter, then lower-case letters, digits and single underscores, 64 at most";

    private static readonly (string Key, int Longest)[] Texts =
    [
        ("version", 128),
        ("readme", int.MaxValue),
        ("description", int.MaxValue),
        ("license_file", int.MaxValue),
        ("repository", 2000),
        ("documentation", 2000),
        ("homepage", 2000),
        ("issues", 2000),
    ];

    private static string[] Needed => ["readme", "authors", "repository"];

    public static IEnumerable<Diagnostic> Check(GalaxyFile galaxy) =>
        [
            .. Needed
                .Where(key => galaxy.Values[key] is not { } value || !YamlValues.IsTruthy(value))
                .Select(key => Refuse(galaxy.LocationOf(key), $"Galaxy needs '{key}'. Give it a value.")),
            .. Texts.SelectMany(text =>
                galaxy.Values[text.Key] is { IsNull: false } value ? CheckText(value, $"'{text.Key}'", text.Longest) : []
            ),
            .. galaxy.ListOf("authors").SelectMany(author => CheckText(author, "An author", LongestName)),
            .. CheckName(galaxy.Values["namespace"]!, "namespace"),
            .. CheckName(galaxy.Values["name"]!, "name"),
            .. CheckVersion(galaxy),
            .. CheckTags(galaxy),
            .. Licences.Check(galaxy),
            .. CheckDependencies(galaxy),
        ];

    private static Diagnostic Refuse(Location location, string message) => Codes.RefusedMetadata.At(location, message);

    private static bool IsName(string? text) => text is { Length: <= LongestName } && Name().IsMatch(text);

    private static IEnumerable<Diagnostic> CheckText(YamlNode value, string subject, int longest) =>
        value is not YamlScalar { Kind: ScalarKind.String } text ? [Refuse(value.Location, $"{subject} must be text. Put it in quotes.")]
        : text.Text.EnumerateRunes().Count() > longest
            ? [Refuse(value.Location, $"{subject} may have {longest} characters at most. Shorten it.")]
        : [];

    private static IEnumerable<Diagnostic> CheckName(YamlNode value, string kind) =>
        IsName(value.AsText)
            ? CheckText(value, $"A {kind}", LongestName)
            : [Refuse(value.Location, $"Galaxy refuses the {kind} '{value.AsText}'. Use {NameRule}.")];

    private static IEnumerable<Diagnostic> CheckVersion(GalaxyFile galaxy) =>
        galaxy.Values["version"] is YamlScalar { Kind: ScalarKind.String } version
        && !SemVersion.TryParse(version.Text, SemVersionStyles.Strict, out _)
            ? [Refuse(version.Location, $"'{version.Text}' is not a semantic version. Write three numbers, such as 1.4.0 or 2.0.0-rc.1.")]
            : [];

    private static IEnumerable<Diagnostic> CheckTags(GalaxyFile galaxy)
    {
        var tags = galaxy.ListOf("tags");
        var faults = tags.SelectMany(tag => CheckName(tag, "tag"));
        return tags.Count <= MostTags
            ? faults
            : faults.Append(
                Refuse(tags[MostTags].Location, $"Galaxy takes {MostTags} tags at most, and there are {tags.Count}. Remove some.")
            );
    }

    private static IEnumerable<Diagnostic> CheckDependencies(GalaxyFile galaxy)
    {
        if (galaxy.Values["dependencies"] is not (null or YamlMapping or { IsNull: true }))
        {
            yield return Refuse(
                galaxy.LocationOf("dependencies"),
                "'dependencies' must map names to versions, as in 'community.general: \">=1.0.0\"'."
            );
        }

        foreach (var dependency in (galaxy.Values["dependencies"] as YamlMapping)?.Entries ?? [])
        {
            if (dependency.Name.Split('.') is not [var owner, var name] || !IsName(owner) || !IsName(name))
            {
                yield return Refuse(
                    dependency.Key.Location,
                    $"Galaxy refuses the dependency '{dependency.Name}'. Name a collection, as 'namespace.name'."
                );
            }
            else if (owner == galaxy.TextOf("namespace") && name == galaxy.TextOf("name"))
            {
                yield return Refuse(dependency.Key.Location, "A collection cannot depend on itself. Remove this line.");
            }
            else if (
                dependency.Value is not YamlScalar { Kind: ScalarKind.String } range
                || !range.Text.Split(',').All(RangeClause().IsMatch)
            )
            {
                yield return Refuse(
                    (dependency.Value.IsNull ? dependency.Key : dependency.Value).Location,
                    "Galaxy refuses this range of versions. Write it in quotes and without spaces, such as \">=1.0.0,<2.0.0\" or \"*\"."
                );
            }
        }
    }

    [GeneratedRegex(@"\A(?!.*__)[a-z][a-z0-9_]*\z")]
    private static partial Regex Name();

    // Galaxy reads ranges with Python's semantic_version, whose grammar is neither npm's nor that of the Semver package.
    [GeneratedRegex(@"\A([<>=!~]?=|[<>^~])?(\*|0|[1-9][0-9]*)(\.(\*|0|[1-9][0-9]*)){0,2}(-[a-zA-Z0-9.-]*)?(\+[a-zA-Z0-9.-]*)?\z")]
    private static partial Regex RangeClause();
}
