using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>Applies the policy for secrets to a role's files.</summary>
internal static class RoleSecrets
{
    /// <summary>The secrets of a role under the spec that it has on disk.</summary>
    public static Secrets Of(Role role) => Of(role, new ArgumentSpec(role.SpecDocument));

    public static Secrets Of(Role role, ArgumentSpec spec)
    {
        var secrets = Secrets.OfSpecFile(spec.Document?.Root);
        for (var names = new Queue<string>(secrets.GuardedNames); names.TryDequeue(out var name); )
        {
            foreach (var value in new[] { role.Defaults.Find(name)?.Value, role.Vars.Find(name)?.Value })
            {
                secrets.AddVariable(name, value);

                // A default that only names another variable has its secret there.
                if (NamedBy(value, role) is { } other && secrets.AddSource(other.Name, name))
                {
                    names.Enqueue(other.Name);
                }
            }
        }

        return secrets;
    }

    /// <summary>Adds the secrets in a role's spec, defaults and vars.</summary>
    public static void Add(this SecretWords words, Role role, ArgumentSpec spec)
    {
        var secrets = Of(role, spec);
        var roots = role.Defaults.Documents.Concat(role.Vars.Documents).Select(document => document.Root).ToList();
        roots.ForEach(secrets.AddFile);
        words.Add(secrets, [.. roots, spec.Document?.Root]);
    }

    private static VariableDefinition? NamedBy(YamlNode? value, Role role) =>
        value is YamlScalar { IsTemplate: true, Text: ['{', '{', .. var inside, '}', '}'] }
            ? role.Vars.Find(inside.Trim()) ?? role.Defaults.Find(inside.Trim())
            : null;
}
