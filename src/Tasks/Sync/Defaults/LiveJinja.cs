using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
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
    /// and on text that is no Jinja, such as another tool's <c>{{ .Name }}</c>.
    /// </summary>
    public static YamlNode Restore(YamlNode value, YamlNode? replaced)
    {
        var earlier = replaced?.Scalars().FindAll(SpecValues.HasOpener) ?? [];
        return SpecValues.Map(
            value,
            scalar => scalar.IsUnsafe && SpecValues.HasOpener(scalar) && IsLive(scalar) ? YamlScalar.Of(scalar.Text) : scalar
        );

        bool IsLive(YamlScalar scalar) =>
            earlier.Find(other => other.Text == scalar.Text) is { } same ? same.IsTemplate
            : earlier.Count > 0 ? earlier.Exists(other => other.IsTemplate)
            : JinjaScanner.Template(scalar.Text).Faults.Count == 0;
    }

    /// <summary>
    /// Why a default could not be evaluated before the first task, as a clause that follows "since"; null if it could.
    /// The names and lookups that the value which it replaces needed already are no new risk.
    /// </summary>
    public static string? Risk(YamlNode value, YamlNode? replaced, string variable, SyncContext context)
    {
        var earlier = Scans(replaced).ToList();
        var names = earlier.SelectMany(scan => scan.Reads).Where(read => !read.SurvivesAbsence).Select(read => read.Name).ToHashSet();
        HashSet<string?> lookups =
        [
            "env",
            "ansible.builtin.env",
            .. earlier.SelectMany(scan => scan.Lookups).Select(lookup => lookup.Name),
        ];
        return Scans(value).Select(RiskOf).FirstOrDefault(risk => risk is not null);

        bool MayBeUndefined(NameRead read) => !read.SurvivesAbsence && !names.Contains(read.Name) && !IsAlwaysDefined(read.Name, context);

        string? RiskOf(JinjaScan scan) =>
            scan.Faults.Count > 0 ? "its Jinja does not parse"
            : scan.Reads.Exists(read => read.Name == variable) ? "it refers to itself"
            : scan.Lookups.Exists(lookup => !lookups.Contains(lookup.Name)) ? "its lookup would run before the first task"
            : scan.Reads.Find(MayBeUndefined) is { } absent ? $"it needs '{absent.Name}', which may be undefined"
            : null;
    }

    private static IEnumerable<JinjaScan> Scans(YamlNode? value) =>
        (value?.Scalars() ?? []).Where(scalar => scalar.IsTemplate).Select(scalar => JinjaScanner.Template(scalar.Text));

    private static bool IsAlwaysDefined(string name, SyncContext context) =>
        context.Defaults.ValueOf(name) is not null
        || context.Role.Vars.Find(name) is not null
        || AnsibleNames.IsAlwaysDefined(name)
        || name.StartsWith("ansible_", StringComparison.Ordinal)
        || context.Analysis.Variables.GetValueOrDefault(name) is { Class: VariableClass.Ansible }
        || context
            .OptionsNamed(name)
            .Any(option => option.Spec.IsRequired || (option.Spec.Default is not null && option.Item[LockFields.Agreed] is null));
}
