namespace AnsibleDoc.Projects.Index;

internal enum TopicKind
{
    /// <summary>Values that a name is given outside the roles.</summary>
    Value,

    /// <summary>Values that roles give a name.</summary>
    RoleValue,

    /// <summary>What pages and comments outside the roles say of a name.</summary>
    Prose,

    /// <summary>Calls of a role, by its name.</summary>
    Call,

    /// <summary>Calls whose role's name is a template that the call itself does not fill in.</summary>
    OpenCall,

    /// <summary>Calls of roles that are not in the project.</summary>
    OutsideCall,

    /// <summary>Tasks that put hosts into groups.</summary>
    Grouping,

    /// <summary>Playbooks whose plays have <c>vars</c>, or load files of variables.</summary>
    PlayVariables,

    /// <summary>A playbook, by its path from the root.</summary>
    Playbook,

    /// <summary>The playbooks in a folder, by its path from the root.</summary>
    PlaybookFolder,

    /// <summary>The playbooks that import one, by its path from the root.</summary>
    Import,
    Inventory,
    VariableFile,

    /// <summary>What may supply names that cannot be seen.</summary>
    Hidden,

    /// <summary>Plays and roles that have tags.</summary>
    Tags,

    /// <summary>Playbooks outside the tests with a play that is sure to gather facts.</summary>
    PlaysWithFacts,

    /// <summary>Playbooks outside the tests with a play that may gather none.</summary>
    PlaysWithoutFacts,
}

/// <summary>A question that can be put to the project. A result depends on the topics that it asked about, and on no others.</summary>
internal sealed record Topic(TopicKind Kind, string Name = "")
{
    // The compiler's own equality would go through a comparer for the enum, which is compiled anew at every start.
    public bool Equals(Topic? other) => other is not null && Kind == other.Kind && Name == other.Name;

    public override int GetHashCode() => Name.GetHashCode() + (int)Kind;
}

/// <summary>The project's sources and roles, by what they speak of.</summary>
internal interface IProjectIndex
{
    /// <summary>Those that have a topic among their <see cref="SourceContent.Topics"/>: the roles, then the sources, each in their order.</summary>
    IReadOnlyList<SourceContent> About(Topic topic);

    /// <summary>Whether any has it. None needs to be loaded for that.</summary>
    bool Has(Topic topic);
}
