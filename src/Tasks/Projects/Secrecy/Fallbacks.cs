using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>What a role's tasks and templates put in the place of a secret that is undefined, as in <c>password | default('x')</c>.</summary>
internal static class Fallbacks
{
    public static IEnumerable<TemplateSources> Of(Role role, IReadOnlySet<string> names) =>
        names.Count == 0 ? [] : Of(role, text => names.Any(name => text.Contains(name, StringComparison.Ordinal)), names.Contains);

    public static IEnumerable<TemplateSources> Of(Role role, Func<string, bool> isSecret) => Of(role, _ => true, isSecret);

    private static IEnumerable<TemplateSources> Of(Role role, Func<string, bool> mayRead, Func<string, bool> isSecret) =>
        from text in TextsOf(role)
        where text.Contains('|') && mayRead(text)
        from read in JinjaScanner.Template(text).Reads
        where read.Demand.Fallback is not null && isSecret(read.Name)
        select new TemplateSources(read.Demand.Fallback);

    private static IEnumerable<string> TextsOf(Role role)
    {
        var documents = role
            .TaskFiles.Concat(role.HandlerFiles)
            .Select(file => file.Document)
            .Concat([.. role.Defaults.Documents, .. role.Vars.Documents]);
        var values = documents.SelectMany(document => document.Root?.Scalars() ?? []).Where(scalar => scalar.IsTemplate);
        var templates = role.Files.Under("templates").Select(path => role.Reader.Read(role.PathOf(path), [], skipBinary: true)?.Text);
        return values.Select(scalar => scalar.Text).Concat(templates.OfType<string>());
    }
}
