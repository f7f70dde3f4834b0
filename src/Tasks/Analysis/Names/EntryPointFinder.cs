using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Names;

/// <summary>An entry point's run: its summary, every default and var that it comes to read, and the project's calls of it.</summary>
internal sealed record EntryRun(string Name, string? File, bool IsInferred, FlowSummary Summary, IReadOnlyList<RoleCall> Calls);

/// <summary>Entry points are <c>main</c>, each task file that nothing includes, and each name that a call or the spec uses.</summary>
internal static class EntryPointFinder
{
    public static IReadOnlyList<EntryRun> Find(RoleFlow flow, IReadOnlyList<RoleCall> calls)
    {
        var role = flow.Role;
        var (wanted, unwanted) = (role.Settings.Get(Properties.IncludeEntryPoints), role.Settings.Get(Properties.ExcludeEntryPoints));
        var byName = calls.ToLookup(call => call.EntryPoint);
        string? FileOf(string name) => role.Files.Find("tasks", name);
        var called = byName.Select(group => group.Key).OfType<string>().Where(name => FileOf(name) is not null).ToList();
        var written = role.WrittenEntryPoints.Entries.Select(entry => entry.Name).ToList();

        // A file that a call names goes by the call's spelling.
        var named = called.Append("main").Select(FileOf).ToHashSet();
        var loose = role
            .TaskFiles.Where(file => !named.Contains(file.Path) && !file.Tasks.Any(task => task.Node["hosts"] is not null))
            .Select(file => new
            {
                file.Path,
                file.Tasks,
                Name = Path.ChangeExtension(file.Path["tasks/".Length..], null),
            })
            .Where(file =>
                FileOf(file.Name) == file.Path
                && (Wildcards.MatchAny(wanted, file.Name) || (file.Tasks.Count > 0 && !flow.Facts.IncludedFiles.Contains(file.Path)))
            )
            .Select(file =>
                written.FirstOrDefault(name => name != file.Name && name == file.Path["tasks/".Length..]) is { } spelled
                && !written.Contains(file.Name)
                    ? spelled
                    : file.Name
            );
        var inferred = called
            .Concat(loose)
            .Append("main")
            .Where(name => !Wildcards.MatchAny(unwanted, name) && !Wildcards.MatchAny(unwanted, Path.ChangeExtension(name, null)))
            .ToHashSet();
        return
        [
            .. inferred
                .Union(written)
                .Append("main")
                .Distinct()
                .OrderBy(name => name != "main")
                .ThenBy(name => name, StringComparer.Ordinal)
                .Select(name => new EntryRun(
                    name,
                    FileOf(name),
                    inferred.Contains(name),
                    flow.Run(FileOf(name), allHandlers: name == "main"),
                    [.. byName[name]]
                )),
        ];
    }
}
