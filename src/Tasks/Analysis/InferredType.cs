using AnsibleDoc.Ansible;

namespace AnsibleDoc.Analysis;

/// <summary>The kind of evidence behind a type.</summary>
internal enum TypeBasis
{
    None,
    Annotation,

    /// <summary>The role's own default, var or fact.</summary>
    OwnValue,
    Use,

    /// <summary>A value or an example elsewhere in the project.</summary>
    GivenValue,
    Name,
}

/// <summary>A spec type, with the type of a list's items if that is known.</summary>
internal sealed record InferredType(OptionType Kind, OptionType? ItemKind, Evidence Reason, TypeBasis Basis = TypeBasis.None);
