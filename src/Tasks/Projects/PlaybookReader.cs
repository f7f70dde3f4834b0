using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Tells a playbook or a file of tasks from other YAML, and reads it.</summary>
internal static class PlaybookReader
{
    /// <summary>
    /// Null if the file neither is a playbook nor calls a role. The faults of the files that it is certain to load go to
    /// <paramref name="faults"/>; its own do not.
    /// </summary>
    public static Playbook? Read(YamlDocument document, ProjectFiles files, ICollection<Diagnostic> faults)
    {
        var path = Paths.Relative(files.Layout.Root, document.Source.Path);
        var (folder, isTest) = (Path.GetDirectoryName(document.Source.Path)!, PlaybookFinder.IsTest(path));
        var entries = (document.Root as YamlSequence)?.Items.OfType<YamlMapping>().ToList() ?? [];
        var plays = entries.Where(IsPlay).Select(play => new PlayReader(play, folder, isTest, files, faults).Read()).ToList();
        var calls =
            plays.Count > 0
                ? plays.SelectMany(play => play.Calls)
                : RoleCallReader.FromTasks(TaskReader.ReadList(document.Root), new Caller(null, null, isTest) { PlaybookFolder = folder });
        var playbook = new Playbook(path, document, plays, [.. calls], isTest)
        {
            Imports = [.. entries.Select(entry => ReadImport(entry, folder, files, faults)).OfType<PlaybookImport>()],
        };
        return playbook.IsRunnable || playbook.Calls.Count > 0 ? playbook : null;
    }

    /// <summary>
    /// Whether a file that does not parse was meant as a playbook: a list at the top whose items have <c>hosts</c>.
    /// A Kubernetes manifest has that key too, but deeper down and under a mapping.
    /// </summary>
    public static bool LooksLikePlaybook(SourceText source)
    {
        var lines = source.Text.Split('\n').Where(line => line.TrimStart() is not ([] or ['#' or '%', ..] or ['-', '-', '-', ..])).ToList();
        if (lines.FirstOrDefault()?.TrimStart() is not ['-', ..] first)
        {
            return false;
        }

        var margin = new string(' ', lines[0].Length - first.Length);
        string[] starts = [$"{margin}- hosts:", $"{margin}  hosts:"];
        return lines.Any(line => starts.Any(start => line.StartsWith(start, StringComparison.Ordinal)));
    }

    private static bool IsPlay(YamlMapping entry) => entry["hosts"] is not null;

    private static PlaybookImport? ReadImport(YamlMapping entry, string folder, ProjectFiles files, ICollection<Diagnostic> faults)
    {
        if (entry.Entries.FirstOrDefault(key => PluginNames.Short(key.Name) == "import_playbook")?.Value is not YamlScalar name)
        {
            return null;
        }

        var spellings = NamePatterns.Spell(
            name,
            variable => variable == "playbook_dir" ? [YamlScalar.Of(folder)] : VarsKeyword.Of(entry)[variable]?.AsList ?? []
        );
        var path = spellings is [var only] && !Wildcards.IsIn(only) ? FindPlaybook(only, folder, files) : null;
        if (path is not null && files.Load(path, faults)?.Diagnostics.FirstOrDefault(fault => fault.IsError) is { } fault)
        {
            var place = fault.Location.RelativeTo(files.Layout.Root);
            faults.Add(
                Codes.YamlSyntax.At(
                    name.Location,
                    $"Ansible cannot read the playbook that this imports. At {place}: {fault.Message}",
                    fault.Location
                )
            );
        }

        return new PlaybookImport(entry, path);
    }

    private static string? FindPlaybook(string name, string folder, ProjectFiles files)
    {
        var layout = files.Layout;
        if (!layout.NamesThisCollection(name))
        {
            return files.Matching(folder, name).FirstOrDefault();
        }

        var stem = name[(layout.Collection!.FullName.Length + 1)..];
        string[] spellings = [stem, $"{stem.Replace('.', '/')}.yml", $"{stem.Replace('.', '/')}.yaml"];
        return spellings.SelectMany(spelling => files.Matching(Path.Combine(layout.Root, "playbooks"), spelling)).FirstOrDefault();
    }
}
