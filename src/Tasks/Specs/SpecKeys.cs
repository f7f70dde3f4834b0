namespace AnsibleDoc.Specs;

/// <summary>The keys of a spec, for code that writes one or points at a key. To read one, use <see cref="ArgumentSpec"/>.</summary>
internal static class SpecKeys
{
    public const string Root = "argument_specs";
    public const string ShortDescription = "short_description";
    public const string Description = "description";
    public const string VersionAdded = "version_added";
    public const string Options = "options";
    public const string Output = "output";
    public const string Local = "local";
    public const string Type = "type";
    public const string Elements = "elements";
    public const string Required = "required";
    public const string Default = "default";
    public const string Choices = "choices";
    public const string Example = "example";
    public const string Aliases = "aliases";
    public const string NoLog = "no_log";
    public const string ApplyDefaults = "apply_defaults";
    public const string MutuallyExclusive = "mutually_exclusive";
    public const string RequiredTogether = "required_together";
    public const string RequiredOneOf = "required_one_of";
    public const string RequiredIf = "required_if";
    public const string RequiredBy = "required_by";

    /// <summary>The five kinds of condition, in the order that Ansible tests them.</summary>
    public static readonly IReadOnlyList<string> Conditions = [MutuallyExclusive, RequiredTogether, RequiredOneOf, RequiredIf, RequiredBy];
}
