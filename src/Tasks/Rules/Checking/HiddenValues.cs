using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules.Checking;

/// <summary>The variables whose values no finding may show.</summary>
internal static class HiddenValues
{
    /// <summary>The variables that any entry point marks <c>no_log</c>.</summary>
    public static HashSet<string> NamesIn(ArgumentSpec spec) =>
        [.. spec.EntryPoints.SelectMany(entryPoint => entryPoint.Options).Where(option => option.IsNoLog).Select(option => option.Name)];
}
