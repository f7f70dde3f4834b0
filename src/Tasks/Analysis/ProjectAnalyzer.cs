using AnsibleDoc.Projects;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis;

/// <summary>Analyses the roles of one project. It is safe to use from several threads.</summary>
internal sealed class ProjectAnalyzer(ProjectLayout layout, Func<RoleFolder, Role> load)
{
    /// <summary>A role's interface, given every call of it in the project.</summary>
    public RoleInterface Analyze(RoleFolder folder, IReadOnlyList<RoleCall> incomingCalls)
    {
        var role = load(folder);
        var variables = role.Defaults.Definitions.OrderBy(definition => definition.Name, StringComparer.Ordinal).Select(FromDefault).ToList();
        var inputs = variables.Select(variable => new Input(variable, false, variable.Reason, variable.Description)).ToList();
        var summary = role.MetaValue("description")?.AsText ?? $"The {role.Name} role";
        var entryPoints = incomingCalls.Select(call => call.EntryPoint).OfType<string>().Prepend("main").Distinct()
            .Select(name => new EntryPoint(name, role.Files.Find("tasks", name), inputs, []) { ShortDescription = summary, Description = summary });
        var used = role.Calls.Select(call => layout.Resolve(call.RoleName.Text)).OfType<RoleFolder>().Distinct();
        return new RoleInterface(role, [.. entryPoints], variables.ToDictionary(variable => variable.Name), [.. used], []);
    }

    private static Variable FromDefault(VariableDefinition definition)
    {
        var reason = new Evidence("has a default", definition.Location);
        var type = definition.Value switch
        {
            YamlSequence => "list",
            YamlMapping => "dict",
            YamlScalar { Kind: ScalarKind.Bool } => "bool",
            YamlScalar { Kind: ScalarKind.Int } => "int",
            _ => "str",
        };
        return new Variable(definition.Name, VariableClass.Input, reason)
        {
            Default = definition,
            Type = new InferredType(type, type == "list" ? "raw" : null, reason),
            Description = $"The {definition.Name.Replace('_', ' ')}.",
        };
    }
}
