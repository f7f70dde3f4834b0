using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Names;

/// <summary>An entry point's run: its summary, every default and var that it comes to read, and the project's calls of its task file.</summary>
internal sealed record EntryRun(string Name, string? File, bool IsInferred, FlowSummary Summary, IReadOnlyList<RoleCall> Calls)
{
    public IReadOnlyList<string> OtherSpellings { get; init; } = [];
}

/// <summary>Entry points are <c>main</c>, each task file that a call names or that nothing includes, and those that the spec has.</summary>
internal sealed class EntryPointFinder(RoleFlow flow, IReadOnlyList<RoleCall> calls)
{
    private readonly Role role = flow.Role;
    private readonly List<string> written = [.. flow.Role.WrittenSpec.EntryPoints.Select(entryPoint => entryPoint.Name)];
    private readonly ILookup<string?, RoleCall> byFile = calls.ToLookup(call =>
        call.EntryPoint is { } name ? flow.Role.Files.Find("tasks", name) : null
    );

    public List<EntryRun> Find()
    {
        var unwanted = role.Settings.Get(Properties.ExcludeEntryPoints);
        var found = EntryFiles().Distinct().Select(NameOf).ToList();

        // A role without tasks still has defaults to document.
        if (found.Count == 0 && written.Count == 0)
        {
            found.Add("main");
        }

        var inferred = found
            .Where(name => !Wildcards.MatchAny(unwanted, name) && !Wildcards.MatchAny(unwanted, Path.ChangeExtension(name, null)))
            .ToHashSet();
        var always =
            FileOf("main") is null && (inferred.Count > 0 || written.Exists(name => FileOf(name) is not null)) ? [] : new[] { "main" };
        return
        [
            .. inferred
                .Union(written)
                .Union(always)
                .OrderBy(name => name != "main")
                .ThenBy(name => name, StringComparer.Ordinal)
                .Select(name => RunOf(name, inferred.Contains(name))),
        ];
    }

    private static string StemOf(string file) => Path.ChangeExtension(file["tasks/".Length..], null);

    private string? FileOf(string name) => role.Files.Find("tasks", name);

    private IEnumerable<string> EntryFiles()
    {
        var wanted = role.Settings.Get(Properties.IncludeEntryPoints);
        var loose = role.TaskFiles.Where(file =>
            FileOf(StemOf(file.Path)) == file.Path
            && !file.Tasks.Any(task => task.Node["hosts"] is not null)
            && (Wildcards.MatchAny(wanted, StemOf(file.Path)) || (file.Tasks.Count > 0 && !flow.Facts.IncludedFiles.Contains(file.Path)))
        );
        return byFile.Select(group => group.Key).Append(FileOf("main")).OfType<string>().Concat(loose.Select(file => file.Path));
    }

    // A file gets one entry point, under the spec's spelling, else under that of its calls. Without its extension is the usual one.
    private string NameOf(string file)
    {
        var stem = StemOf(file);
        var spellings = written.FindAll(name => FileOf(name) == file) is [_, ..] own ? own : SpellingsOf(file);
        var prefersStem = spellings.Count == 0 || spellings.Contains(stem) || (stem == "main" && !written.Contains(spellings[0]));
        return prefersStem && FileOf(stem) == file ? stem : spellings[0];
    }

    private List<string> SpellingsOf(string? file) =>
        file is null ? [] : [.. byFile[file].Select(call => call.EntryPoint!).Distinct().Order(StringComparer.Ordinal)];

    private EntryRun RunOf(string name, bool isInferred)
    {
        var file = FileOf(name);
        var reaching = calls.Where(call => call.EntryPoint is { } called ? called == name : MayName(call.TasksFrom!, name));
        return new EntryRun(name, file, isInferred, flow.Run(file, allHandlers: name == "main"), [.. reaching])
        {
            OtherSpellings = [.. SpellingsOf(file).Except(written.Append(name))],
        };
    }

    // The template is the caller's, so only its literal text can rule a name out.
    private bool MayName(YamlScalar template, string name)
    {
        var scan = flow.Jinja.Template(template).Scan;
        return Wildcards.Match(
            string.Concat(scan.Body.Select(part => part is TextStatement text ? scan.Text[text.Start..text.End] : "*")),
            name
        );
    }
}
