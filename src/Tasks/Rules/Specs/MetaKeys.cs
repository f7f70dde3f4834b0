using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Ansible refuses to load a role whose <c>meta/main.yml</c> has a key that it does not know.</summary>
internal static class MetaKeys
{
    private static readonly string[] Own = ["allow_duplicates", "argument_specs", "dependencies", "galaxy_info"];

    public static void Check(Role role, Findings findings)
    {
        foreach (var entry in (role.Meta?.Root as YamlMapping ?? YamlMapping.Empty).Entries.Where(entry => !IsKnown(entry.Name)))
        {
            // The build reads these at the top level, as other tools do, so they must not hold back the role's files.
            var describesRole =
                entry.Name
                is "description"
                    or "role_description"
                    or "short_description"
                    or "summary"
                    or "author"
                    or "authors"
                    or "version"
                    or "license";
            (describesRole ? findings.AtMost(Severity.Warning) : findings).Add(
                Codes.UnknownMetaKey,
                entry.Key.Location,
                $"Ansible refuses to load a role with the key '{entry.Name}' here.{Spelling.DidYouMean(entry.Name, Own)} "
                    + "Move it under 'galaxy_info', or remove it."
            );
        }
    }

    private static bool IsKnown(string key) =>
        Own.Contains(key)
        || (TaskKeywords.IsRoleKeyword(key) && key is not ("role" or "when" or "tags" or "delegate_to" or "delegate_facts"));
}
