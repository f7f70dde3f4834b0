namespace AnsibleDoc.Analysis.Files;

/// <summary>Where a task stands: its file, relative to the role, and the values that the scopes around it bind.</summary>
internal sealed record TaskPlace(string File, StaticScope Scope);
