using System.Runtime.CompilerServices;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>The <c>no_log</c> options of the roles that a role calls, which see its arguments and its own variables of the same name.</summary>
internal static class CalledSecrets
{
    private static readonly string[] SpecFiles =
    [
        "meta/argument_specs.yml",
        "meta/argument_specs.yaml",
        "meta/argument_specs.json",
        "meta/main.yml",
        "meta/main.yaml",
    ];

    // Several stages ask for one role's secrets, and finding its callees' specs is most of that work.
    private static readonly ConditionalWeakTable<Role, List<SpecOption>> Found = [];

    public static void Add(Role role, Secrets secrets) => Found.GetValue(role, Find).ForEach(secrets.AddOption);

    private static List<SpecOption> Find(Role role) =>
        [
            .. from folder in role.Calls.Select(role.Project.Resolve).OfType<RoleFolder>().Distinct()
            where folder != role.Folder
            from entryPoint in SpecWithNoLog(role, folder).EntryPoints
            from option in entryPoint.Options
            where option.HoldsNoLog
            select option,
        ];

    // Few specs have the key, so the others are not parsed.
    private static ArgumentSpec SpecWithNoLog(Role caller, RoleFolder folder) =>
        SpecFiles.Select(path => caller.Reader.Read(Paths.Absolute(folder.Directory, path), [])).FirstOrDefault(file => file is not null)
            is { } source
        && source.Text.Contains(SpecKeys.NoLog, StringComparison.Ordinal)
            ? new ArgumentSpec(YamlReader.Read(source))
            : ArgumentSpec.Empty;
}
