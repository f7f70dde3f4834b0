using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>How a new default would change what a role does, as a clause that follows "since"; null if it would not.</summary>
internal static class AdditionRisks
{
    /// <summary>The risks of one value, which may be one key of a variable.</summary>
    public static string? OfValue(SyncContext context, DefaultSite site, YamlNode value)
    {
        var (analysis, name) = (context.Analysis, site.Keys[0]);
        var variable = analysis.Variables.GetValueOrDefault(name);
        if (Secrets.HoldsVault(value))
        {
            return "the build never copies a vault";
        }

        if (LiveJinja.Risk(value, null, name, context) is { } risk)
        {
            return risk;
        }

        // The tests and fallbacks of a variable that has a value can only be about its keys.
        foreach (var read in variable?.Reads ?? [])
        {
            if (read.Fallback is null ? read.TestsDefined : !YamlValues.Equal(read.FallbackValue, value))
            {
                return $"the role {(read.Fallback is null ? "tests whether it is defined" : "falls back to something else")} at {context.Name(read.Location)}";
            }
        }

        return variable switch
        {
            { Class: VariableClass.OtherRole } => "it would take the place of another role's value",
            { Class: VariableClass.Ansible } => "it would take the place of Ansible's own value",
            null or { Reads.Count: 0 } when analysis.Role.Dependencies.Any(call => analysis.Role.Project.Resolve(call) is null) =>
                "only a dependency from outside the project can be reading it, and that may have a value of its own",
            _ => null,
        };
    }

    /// <summary>The risks of a variable's whole new value, which every entry point that lists it will check from now on.</summary>
    public static string? OfVariable(SyncContext context, string name, string optionName, YamlNode value)
    {
        foreach (var option in name == optionName ? context.OptionsNamed(name) : [])
        {
            var body = new MappingDraft(option.HandWrittenPart.Body);
            if (option.IsGenerated(SpecKeys.Type))
            {
                body.Set(SpecKeys.Type, YamlScalar.Of(option.Spec.Options.IsWritten ? option.Spec.TypeName : OptionType.Raw.ToName()));
            }

            if (option.HandWrittenPart.IsRequired && context.Defaults.Find(name) is null)
            {
                return $"the entry point '{option.EntryPoint}' requires callers to give it";
            }

            if (!ValueCheck.Passes(value, SpecOption.Of(name, body.ToNode())))
            {
                return $"the entry point '{option.EntryPoint}' would refuse the value that '{name}' would have";
            }
        }

        return null;
    }
}
