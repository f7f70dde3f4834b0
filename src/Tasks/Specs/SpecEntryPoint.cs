using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>One entry of a spec: a way into a role, or a playbook.</summary>
internal sealed class SpecEntryPoint(YamlEntry entry) : SpecItem(entry)
{
    private OptionList? outputs;
    private OptionList? locals;

    public string? ShortDescription => Body[SpecKeys.ShortDescription]?.AsText;

    /// <summary>What it sets for its caller. Ansible ignores this key.</summary>
    public OptionList Outputs => outputs ??= OptionsUnder(SpecKeys.Output);

    /// <summary>What it sets for its own use. Ansible ignores this key.</summary>
    public OptionList Locals => locals ??= OptionsUnder(SpecKeys.Local);

    /// <summary>A view of a body that stands in no spec yet.</summary>
    public static SpecEntryPoint Of(string name, YamlNode body) => new(new YamlEntry(name, body));
}
