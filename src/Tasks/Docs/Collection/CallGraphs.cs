namespace AnsibleDoc.Docs.Collection;

/// <summary>Which role calls which, as Mermaid's flowcharts.</summary>
internal static class CallGraphs
{
    // Mermaid refuses more than 500 edges, and far fewer are already hard to read.
    private const int EdgesInOneGraph = 120;

    private static readonly string[] Keywords =
        "end graph flowchart subgraph style class click call href default direction interpolate v _self _blank _parent _top".Split(' ');

    public static IEnumerable<string> Of(IEnumerable<RoleSummary> roles) =>
        from edges in roles.SelectMany(role => role.Calls, (role, callee) => (Caller: role.Name, Callee: callee)).Chunk(EdgesInOneGraph)
        let numbers = new Dictionary<string, int>()
        select $"flowchart LR\n{string.Join('\n', edges.Select(edge => $"  {Node(edge.Caller, numbers)} --> {Node(edge.Callee, numbers)}"))}";

    // A plain name is its own node. Any other goes into a quoted label, with its odd characters as Mermaid's entities.
    private static string Node(string name, Dictionary<string, int> numbers)
    {
        if (!Keywords.Contains(name) && name.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter == '_'))
        {
            return name;
        }

        var isNew = numbers.TryAdd(name, numbers.Count + 1);
        var label = string.Concat(
            name.Select(letter =>
                letter > '~' || char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.' or '/' ? $"{letter}" : $"#{(int)letter};"
            )
        );
        return isNew ? $"N{numbers[name]}[\"{label}\"]" : $"N{numbers[name]}";
    }
}
