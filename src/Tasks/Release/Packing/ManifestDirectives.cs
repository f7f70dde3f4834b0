using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Packing;

/// <summary>The files that <c>manifest</c> picks, in the language of Python's <c>MANIFEST.in</c>. The last directive that matches wins.</summary>
internal sealed class ManifestDirectives : IFileSelection
{
    private const string DirectivesKey = "directives";
    private const string OmitKey = "omit_default_directives";

    private static readonly string[] PluginsDocumentedInYaml =
        "become cache callback cliconf connection filter httpapi inventory lookup netconf shell strategy test vars".Split(' ');

    private readonly List<Directive> directives = [];

    public ManifestDirectives(GalaxyFile galaxy, YamlNode manifest, ICollection<Diagnostic> diagnostics)
    {
        if (FindFault(manifest) is { } fault)
        {
            diagnostics.Add(fault);
            return;
        }

        var hasDefaults = manifest[OmitKey] is not YamlScalar { BoolValue: true };
        if (hasDefaults)
        {
            directives.Add(Merged(DefaultInclusions(galaxy)));
        }

        foreach (var line in manifest[DirectivesKey]?.AsList ?? [])
        {
            if (Parse(line.AsText ?? "") is { } directive)
            {
                directives.Add(directive);
            }
            else
            {
                const string Forms =
                    "'include PATTERN...', 'global-include PATTERN...', 'recursive-include FOLDER PATTERN...', their 'exclude' forms, 'graft FOLDER' or 'prune FOLDER'";
                diagnostics.Add(Codes.NotPackable.At(line.Location, $"This is not a directive. Write {Forms}."));
            }
        }

        if (hasDefaults)
        {
            directives.Add(Merged(DefaultExclusions(galaxy)));
        }
    }

    public bool PicksFolders => false;

    public bool Enters(string folder) => true;

    public bool Keeps(string file) => directives.FindLast(directive => directive.Files.IsMatch("/" + file))?.Includes ?? false;

    private static Diagnostic? FindFault(YamlNode manifest)
    {
        static Diagnostic At(YamlNode node, string message) => Codes.NotPackable.At(node.Location, message);
        var unknown = (manifest as YamlMapping)?.Entries.FirstOrDefault(entry => entry.Name is not (DirectivesKey or OmitKey));
        return (manifest[DirectivesKey], manifest[OmitKey]) switch
        {
            _ when unknown is not null || !(manifest is YamlMapping || manifest.IsNull) => At(
                unknown?.Key ?? manifest,
                $"'manifest' takes only the keys '{DirectivesKey}' and '{OmitKey}'."
            ),
            ({ IsNull: false } and not YamlSequence and var lines, _) => At(lines, $"'{DirectivesKey}' must be a list."),
            (_, not (null or YamlScalar { Kind: ScalarKind.Bool }) and var omit) => At(omit, $"'{OmitKey}' must be true or false."),
            (null or { AsList.Count: 0 }, YamlScalar { BoolValue: true } omit) => At(
                omit,
                $"This leaves the archive empty. Add '{DirectivesKey}'."
            ),
            _ => null,
        };
    }

    // Those of ansible-core 2.19.
    private static IEnumerable<string> DefaultInclusions(GalaxyFile galaxy) =>
        [
            $"include meta/*.yml *.txt *.md *.rst *.license COPYING LICENSE {galaxy.TextOf("license_file")}",
            "graft .reuse",
            "graft LICENSES",
            "graft tests",
            "recursive-include docs *.rst *.yml *.yaml *.json *.j2 *.txt *.license",
            "recursive-include roles *.yml *.yaml *.json *.j2 *.license",
            "recursive-include playbooks *.yml *.yaml *.json *.license",
            "recursive-include changelogs *.yml *.yaml *.license",
            "recursive-include plugins */*.py */*.license",
            "recursive-include plugins/modules *.ps1 *.yml *.yaml",
            "recursive-include plugins/module_utils *.ps1 *.psm1 *.cs",
            .. PluginsDocumentedInYaml.Select(kind => $"recursive-include plugins/{kind} *.yml *.yaml"),
        ];

    private static IEnumerable<string> DefaultExclusions(GalaxyFile galaxy) =>
        [
            $"exclude galaxy.yml galaxy.yaml MANIFEST.json FILES.json {galaxy.ArchivePattern}",
            "prune tests/output",
            "global-exclude /.* /__pycache__ *.pyc *.pyo *.bak *~ *.swp",
        ];

    private static Directive Merged(IEnumerable<string> lines)
    {
        var parsed = lines.Select(Parse).OfType<Directive>().ToList();
        return new Directive(parsed[0].Includes, [.. parsed.SelectMany(directive => directive.Expressions)]);
    }

    private static Directive? Parse(string line)
    {
        static string Glob(string pattern) => ShellPattern.ToExpression(pattern, crossesFolders: false);
        var words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var expressions = words switch
        {
            ["include" or "exclude", .. var patterns] => patterns.Select(pattern => "/" + Glob(pattern)),
            ["global-include" or "global-exclude", .. var patterns] => patterns.Select(pattern => ".*" + Glob(pattern)),
            ["recursive-include" or "recursive-exclude", var folder, .. var patterns] => patterns.Select(pattern =>
                $"/{Glob(folder)}/.*{Glob(pattern)}"
            ),
            ["graft" or "prune", var folder] => [$"/{Glob(folder)}/.*"],
            ["recursive-include" or "recursive-exclude" or "graft" or "prune"] => [],
            [var pattern] => ["/" + Glob(pattern)],
            _ => [],
        };
        return expressions.ToList() is [_, ..] found
            ? new Directive(words[0] is not ("exclude" or "global-exclude" or "recursive-exclude" or "prune"), found)
            : null;
    }

    /// <summary>The expressions match a file's name with a slash before it.</summary>
    private sealed record Directive(bool Includes, IReadOnlyList<string> Expressions)
    {
        public Regex Files => field ??= ShellPattern.AnyOf(Expressions);
    }
}
