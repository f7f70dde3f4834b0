using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Types;

/// <summary>The values that reach an input from its callers' own variables. Ansible validates them like any argument.</summary>
internal sealed class CallerValues(RoleFlow flow)
{
    private const int MostForwards = 8;

    /// <summary>
    /// What the calls of some entry points forward (<c>port: "{{ app_port }}"</c>), and with <paramref name="alsoUnpassed"/>
    /// what a calling role holds under the same name.
    /// </summary>
    public List<YamlNode> Of(string name, IEnumerable<EntryRun> runs, bool alsoUnpassed)
    {
        var values = new List<YamlNode>();
        foreach (var run in runs)
        {
            // As with arguments, a value that the spec already refuses is no evidence.
            var listed = flow.Role.WrittenEntryPoints[run.Name]?["options"]?[name];
            foreach (var call in run.Calls)
            {
                var source =
                    (call.Vars[name] ?? call.Parameters[name]) is { } argument ? Forwarded(argument)
                    : alsoUnpassed ? name
                    : null;
                if (source is not null && Follow(call, source) is { } value && (listed is null || ValueCheck.Passes(value, listed)))
                {
                    values.Add(value);
                }
            }
        }

        return values;
    }

    private string? Forwarded(YamlNode value) =>
        value is YamlScalar { IsTemplate: true } text && flow.Jinja.Template(text).Scan.Sole is NameExpr name ? name.Name : null;

    private YamlNode? Follow(RoleCall call, string name)
    {
        var value = Find(call, name);
        for (var forwards = 0; forwards < MostForwards && value is not null && Forwarded(value) is { } next; forwards++)
        {
            value = Find(call, next);
        }

        return value;
    }

    // A value that appears later is either refused or fits, so only the files that hold one now can change the result.
    private YamlNode? Find(RoleCall call, string name)
    {
        if (call.Caller.Role is null || flow.Role.Project.Resolve(call.Caller.Role) is not { } folder)
        {
            return call.Caller.PlayVars[name];
        }

        var caller = flow.Graph.RoleOf(folder);
        var definition = caller.Vars.Find(name) ?? caller.Defaults.Find(name);
        if (definition is not null)
        {
            flow.Role.Reader.DependOn(definition.Location.Path);
        }

        return definition?.Value;
    }
}
