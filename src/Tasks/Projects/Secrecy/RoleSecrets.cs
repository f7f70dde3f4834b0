using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>Applies the policy for secrets to a role, and follows each secret back to the variables that supply it.</summary>
internal sealed class RoleSecrets
{
    private readonly Role role;
    private readonly Secrets secrets;
    private readonly Queue<SecretPlace> waiting = [];
    private readonly HashSet<string> guardedSources = [];

    private RoleSecrets(Role role, ArgumentSpec spec) => (this.role, secrets) = (role, Secrets.OfSpecFile(spec.Document?.Root));

    /// <summary>The secrets of a role under the spec that it has on disk.</summary>
    public static Secrets Of(Role role) => Of(role, new ArgumentSpec(role.SpecDocument));

    public static Secrets Of(Role role, ArgumentSpec spec) => new RoleSecrets(role, spec).Find(spec);

    private Secrets Find(ArgumentSpec spec)
    {
        CalledSecrets.Add(role, secrets);
        ShareGuards();
        foreach (var definition in role.Defaults.Definitions.Concat(role.Vars.Definitions))
        {
            Enqueue(secrets.PlacesIn(definition.Name, definition.Value));
        }

        foreach (var argument in role.Calls.SelectMany(call => call.Vars.Entries.Concat(call.Parameters.Entries)))
        {
            Enqueue(secrets.PlacesIn(argument.Name, argument.Value));
        }

        foreach (var fallback in Fallbacks.Of(role, secrets.Marked))
        {
            fallback.Variables.ForEach(path => AddSource(path, isCertain: true));
        }

        while (waiting.TryDequeue(out var place))
        {
            foreach (var template in place.Node.Scalars().Where(scalar => scalar.IsTemplate))
            {
                TemplateSources.Of(template.Text).Variables.ForEach(path => AddSource(path, place.IsCertain));
            }
        }

        // The spec's copy of a default is as secret as the default.
        foreach (var option in spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options))
        {
            AddCopy(option);
        }

        return secrets;
    }

    private void AddCopy(SpecOption option)
    {
        if (option.Default is not { } copy)
        {
            return;
        }

        if (role.Defaults.Find(option.Name)?.Value is { } value && secrets.IsSecret(value))
        {
            secrets.Add([new SecretPlace(copy, IsCertain: true)]);
        }
        else if (secrets.GuardsOf(option.Name).Count > 0)
        {
            secrets.AddVariable(option.Name, copy);
        }
    }

    // With 'users: "{{ site_users }}"', a no_log sub-option of users marks the same key in site_users.
    private void ShareGuards()
    {
        HashSet<string> seen = [.. secrets.Marked];
        for (var names = new Queue<string>(seen); names.TryDequeue(out var name);)
        {
            foreach (var template in ValuesOf(name).OfType<YamlScalar>().Where(scalar => scalar.IsTemplate))
            {
                foreach (var path in TemplateSources.Of(template.Text).Variables.Where(path => path.Length == 1 && seen.Add(path[0])))
                {
                    secrets.GuardsOf(name).ToList().ForEach(guard => secrets.AddGuard(path[0], guard));
                    names.Enqueue(path[0]);
                }
            }
        }
    }

    private void AddSource(string[] path, bool isCertain)
    {
        if (guardedSources.Add($"{isCertain} {string.Join(' ', path)}"))
        {
            IEnumerable<SecretPlace> Guard(YamlNode value) =>
                path.Skip(1).Aggregate((YamlNode?)value, (parent, key) => parent?[key]) is { } part
                    ? [new SecretPlace(part, isCertain)]
                    : [];
            secrets.AddGuard(path[0], Guard);
            Enqueue([.. ValuesOf(path[0]).SelectMany(Guard)]);
        }
    }

    private IEnumerable<YamlNode> ValuesOf(string name) =>
        new[] { role.Defaults.Find(name)?.Value, role.Vars.Find(name)?.Value }.OfType<YamlNode>();

    private void Enqueue(List<SecretPlace> places)
    {
        secrets.Add(places);
        places.ForEach(waiting.Enqueue);
    }
}
