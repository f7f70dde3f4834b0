using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;

namespace AnsibleDoc.Analysis.Names;

/// <summary>Reads a file that is not valid YAML as one long template, to show its author which names are in it.</summary>
internal static class BrokenFileScan
{
    public static IReadOnlyList<Evidence> NamesIn(RoleFlow flow)
    {
        var role = flow.Role;
        var loaded = role.Files.All.Where(path => path.Split('/')[0] is "tasks" or "handlers" or "defaults" or "vars" or "meta");
        var broken =
            role.Diagnostics.Count == 0
                ? []
                : loaded.Where(path => role.Diagnostics.Any(diagnostic => diagnostic.Location.Path == role.PathOf(path)));
        return
        [
            .. from document in broken.Select(role.Document)
            where document is { IsBroken: true }
            from read in JinjaScanner.Template(document.Source.Text).Reads.DistinctBy(read => read.Name)
            where !AnsibleNames.IsOwnedByAnsible(read.Name, flow.Prefix)
            select new Evidence(read.Name, document.Source.Locate(read.At.Start, read.At.End)),
        ];
    }
}
