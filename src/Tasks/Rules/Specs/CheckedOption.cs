using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>An option at any depth of a spec.</summary>
/// <param name="Option">The option itself.</param>
/// <param name="EntryPoint">The entry point that it is under.</param>
/// <param name="Parent">The option that it is under; null at the top.</param>
/// <param name="IsEnforced">False under <c>output</c>, <c>local</c>, <c>@values</c> and sub-options that Ansible ignores.</param>
/// <param name="IsHidden">Whether <c>no_log</c> keeps its values out of messages.</param>
internal sealed record CheckedOption(SpecOption Option, SpecEntryPoint EntryPoint, CheckedOption? Parent, bool IsEnforced, bool IsHidden)
{
    public string Path { get; } = Parent is null ? Option.Name : $"{Parent.Path}.{Option.Name}";

    public YamlNode Body => Option.Body;

    public Location Location => Option.Location;

    /// <summary>Whether it stands for a variable, which Ansible evaluates before the first task.</summary>
    public bool IsVariable => IsEnforced && Parent is null;
}
