using AnsibleDoc.Analysis;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>Jinja on its way from a spec, where it is tagged as mere text, to a defaults file, where it is evaluated.</summary>
internal static class LiveJinja
{
    /// <summary>
    /// The value without the tags that only shield it in the spec. A tag stays where the value that it replaces had one,
    /// and where the text could not be evaluated in this role, as with another tool's <c>{{ .Name }}</c>.
    /// </summary>
    public static YamlNode Restore(DefaultSite site, YamlNode? replaced, SyncContext context)
    {
        var earlier = replaced?.Scalars().FindAll(SpecValues.HasOpener) ?? [];
        return SpecValues.Map(
            site.Value,
            scalar => scalar.IsUnsafe && SpecValues.HasOpener(scalar) && IsLive(scalar) ? YamlScalar.Of(scalar.Text) : scalar
        );

        bool IsLive(YamlScalar scalar) =>
            earlier.Find(other => other.Text == scalar.Text) is { } same ? same.IsTemplate
            : earlier.Count > 0 ? earlier.Exists(other => other.IsTemplate)
            : Risk(scalar.Text, site.Keys[0], context) is null;
    }

    /// <summary>Why a new default could not be evaluated before the first task, as a clause that follows "since"; null if it could.</summary>
    public static string? Risk(YamlNode value, string variable, SyncContext context) =>
        value
            .Scalars()
            .Where(scalar => scalar.IsTemplate)
            .Select(scalar => Risk(scalar.Text, variable, context))
            .FirstOrDefault(risk => risk is not null);

    private static string? Risk(string text, string variable, SyncContext context)
    {
        var scan = JinjaScanner.Template(text);
        return scan.Faults.Count > 0 ? "its Jinja does not parse"
            : scan.Reads.Exists(read => read.Name == variable) ? "it refers to itself"
            : scan.Lookups.Exists(lookup => lookup.Name is not ("env" or "ansible.builtin.env"))
                ? "its lookup would run before the first task"
            : scan.Reads.Find(read => !read.SurvivesAbsence && !IsAlwaysDefined(read.Name, context)) is { } absent
                ? $"it needs '{absent.Name}', which may be undefined"
            : null;
    }

    private static bool IsAlwaysDefined(string name, SyncContext context) =>
        context.Defaults.ValueOf(name) is not null
        || context.Role.Vars.Find(name) is not null
        || name.StartsWith("ansible_", StringComparison.Ordinal)
        || context.Analysis.Variables.GetValueOrDefault(name) is { Class: VariableClass.Ansible }
        || context
            .OptionsNamed(name)
            .Any(option => option.Spec.IsRequired || (option.Spec.Default is not null && option.Item[LockItem.Agreed] is null));
}
