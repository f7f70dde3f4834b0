using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Tasks;

/// <summary>Forms that only recent versions read, in a project that says it runs on older ones.</summary>
internal static class NewerKeywords
{
    public static void Check(AnsibleTask task, Findings findings)
    {
        if (task.Node.Find("register") is { Value: YamlMapping } register)
        {
            Report(register, "A mapping under 'register'", AnsibleVersions.Since221, "2.21", findings);
        }

        if (task.Module == "include_role" && task.Arguments.Find("rescuable") is { } rescuable)
        {
            Report(rescuable, "'rescuable'", AnsibleVersions.Since221, "2.21", findings);
        }
    }

    public static void Check(Play play, Findings findings)
    {
        if (play.Node.Find("validate_argspec") is { } keyword)
        {
            Report(keyword, "'validate_argspec'", AnsibleVersions.Since220, "2.20", findings);
        }
    }

    private static void Report(YamlEntry entry, string form, AnsibleVersions readBy, string since, Findings findings)
    {
        if (findings.Versions.Declared is { } declared && (declared & ~readBy) != AnsibleVersions.None)
        {
            findings.Add(
                Codes.NeedsNewerAnsible,
                entry.Key.Location,
                $"{form} needs ansible-core {since} or later, and the project says that it runs on earlier versions, which fail here. Raise its lowest version, or do without."
            );
        }
    }
}
