using AnsibleDoc.Ansible;
using AnsibleDoc.Text;

namespace AnsibleDoc.Specs.Validation;

internal enum ValueFaultKind
{
    Type,
    Choice,
    UnknownKey,
    MissingKey,
    Condition,
}

/// <summary>
/// One reason why Ansible refuses a value. <paramref name="Problem"/> is whole sentences, and never shows a <c>no_log</c> value.
/// </summary>
internal sealed record ValueFault(ValueFaultKind Kind, Location Location, string Problem, AnsibleVersions RefusedBy = AnsibleVersions.All)
{
    public const string OrChangeTheType = ", or change the type.";

    /// <summary>The problem where the type is only inferred, so that there is none to change.</summary>
    public string ProblemWithoutSpec =>
        Problem.EndsWith(OrChangeTheType, StringComparison.Ordinal) ? $"{Problem[..^OrChangeTheType.Length]}." : Problem;

    /// <summary>The versions that count.</summary>
    private AnsibleVersions Supported { get; init; } = AnsibleVersions.All;

    /// <summary>Whether every supported version refuses the value.</summary>
    public bool IsCertain => (RefusedBy & Supported) == Supported;

    /// <summary>The problem, with the versions named where they differ.</summary>
    public string Message =>
        RefusedBy switch
        {
            AnsibleVersions.Before218 => $"{Problem} ansible-core 2.17 and earlier refuse it; 2.18 and later accept it.",
            AnsibleVersions.Before219 => $"{Problem} ansible-core 2.18 and earlier refuse it; 2.19 and later may accept it.",
            AnsibleVersions.Core215To218 => $"{Problem} ansible-core 2.15 to 2.18 refuse it; 2.14 and the latest releases accept it.",
            AnsibleVersions.Since215 => $"{Problem} ansible-core 2.15 and later refuse it; 2.14 accepts it.",
            AnsibleVersions.Since218 => $"{Problem} ansible-core 2.18 and later refuse it; earlier versions accept it.",
            _ => Problem,
        };

    /// <summary>The fault for a project that supports only these versions; null if none of them refuses the value.</summary>
    public ValueFault? Within(AnsibleVersions supported) =>
        (RefusedBy & supported) == AnsibleVersions.None ? null : this with { Supported = supported };
}
