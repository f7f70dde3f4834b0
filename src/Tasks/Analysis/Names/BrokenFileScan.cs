using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Names;

/// <summary>Reads a file that is not valid YAML as one long template, to show its author which names are in it.</summary>
internal static class BrokenFileScan
{
    public static IReadOnlyList<Evidence> NamesIn(RoleFlow flow)
    {
        var role = flow.Role;
        var broken = role
            .Diagnostics.Where(diagnostic => diagnostic.IsError)
            .Select(diagnostic => Paths.Relative(role.Directory, diagnostic.Location.Path))
            .Distinct();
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
