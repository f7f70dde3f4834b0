namespace AnsibleDoc.Specs.Validation;

internal static class Conditions
{
    public static readonly IReadOnlyList<string> Keys = SpecKeys.Conditions;
}
