using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Whether a full run fails without an input, whether the spec may demand it, and why.</summary>
internal sealed record Need(bool IsNeeded, bool IsRequired, Evidence Reason);

/// <summary>Decides which inputs of one entry point are required. Only what is certain in every run is.</summary>
internal sealed class Requiredness(RoleContext context, EntryContext entry)
{
    private readonly Role role = context.Flow.Role;

    public Need Of(Variable variable)
    {
        var (name, read) = (variable.Name, entry.Run.Summary.Find(variable.Name));
        if (Precedence.InRole(role, name) is { } own && !context.Flow.Lazy.IsPlaceholder(own.Value))
        {
            return Optional("it has a value in the role", own.Location);
        }

        if (role.Annotations.Variables.GetValueOrDefault(name) is { Required: { } marked } notes && (read is not null || !marked))
        {
            return marked
                ? Needed(name, new Evidence("an annotation says so", notes.Location), entry.Uses.CutShortInPlay)
                : Optional("an annotation says so", notes.Location);
        }

        if (read is null)
        {
            return Optional("this entry point does not read it", variable.Reason.Location);
        }

        var place = read.Site.Location;
        if (role.Settings.Get(Properties.RequiredRule) == "NoDefault")
        {
            return new Need(true, true, new Evidence("it has no default, and AnsibleRequiredRule is NoDefault", place));
        }

        return context.Values.Supplied(name) is { } supplied ? Optional($"the role '{supplied.Role}' gives it a default", supplied.Location)
            : read.SurvivesAbsence ? Optional("every read allows for its absence", place)
            : !read.IsEarly ? Optional("a task may have set it by then", place)
            : read.Guard is { } guard ? Optional($"it is read only {guard.Reason}", place)
            : context.Values.Overriding(read) is { } bypass ? Optional($"it is read through '{read.Via}', which may be overridden", bypass)
            : Needed(
                name,
                new Evidence(WhyCertain(read), place),
                read.Doubt is { } doubt ? new Evidence($"it is read {doubt.Reason}", place) : entry.Uses.CutShort
            );
    }

    private static Need Optional(string reason, Location location) => new(false, false, new Evidence(reason, location));

    private static string WhyCertain(OutsideRead read) =>
        read.IsAsserted ? "it is asserted to be defined" : $"it is read on every path{(read.Via is null ? "" : $", through '{read.Via}'")}";

    private Need Needed(string name, Evidence reason, Evidence? doubt)
    {
        // From ansible-core 2.19, validation takes an omitted value for a missing one.
        var omitted = context
            .Values.InForce(name)
            .Find(given =>
                given.Value is YamlScalar { IsTemplate: true } text
                && context.Flow.Jinja.Template(text).Scan.Reads.Exists(read => read.Name == "omit")
            );
        doubt ??= omitted is null ? null : new Evidence("the project may give it 'omit'", omitted.Location);
        return new Need(IsNeeded: true, IsRequired: doubt is null, doubt ?? reason);
    }
}
