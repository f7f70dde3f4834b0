using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>One way in which the project comes to run a role.</summary>
/// <param name="Calls">The call of the role, then the call of its caller, and so on outwards.</param>
/// <param name="Run">The play that makes the outermost call; null if no play is in sight.</param>
internal sealed record RoleUse(IReadOnlyList<RoleCall> Calls, PlayRun? Run)
{
    public RoleCall Call => Calls[0];

    /// <summary>The roles on the way, nearest first.</summary>
    public IEnumerable<string> Callers => Calls.Select(call => call.Caller.Role).OfType<string>();

    /// <summary>The calls whose keywords reach the role's tasks: those inside the nearest <c>include_role</c>.</summary>
    public IEnumerable<RoleCall> StaticCalls => Calls.TakeWhile(call => call.Kind != CallKind.Include);

    /// <summary>The conditions that Ansible evaluates for each of the role's tasks, and so for the validation.</summary>
    public IEnumerable<YamlScalar> Conditions => KeywordHolders.SelectMany(holder => holder["when"]?.AsList ?? []).OfType<YamlScalar>();

    /// <summary>The entries, blocks and imports whose keywords the role's tasks inherit, innermost first.</summary>
    public IEnumerable<YamlNode> KeywordHolders
    {
        get
        {
            var inner = StaticCalls.SelectMany(call => call.Around.Select(KeywordsOf).Prepend(call.Node));
            var include = Calls.FirstOrDefault(call => call.Kind == CallKind.Include);
            IEnumerable<YamlNode?> outer = include is not null ? [include.Options["apply"]] : Run?.Imports ?? [];
            return inner.Concat(outer).Append(Run?.Play.Node).OfType<YamlNode>();
        }
    }

    /// <summary>Whether two nodes are the same text. A file may have been loaded twice.</summary>
    public static bool IsSame(YamlNode? one, YamlNode? other) =>
        one is not null && other is not null && one.Start == other.Start && one.Source?.Path == other.Source?.Path;

    public bool Has(RoleCall call) => Calls.Any(own => IsSame(own.Node, call.Node));

    public bool IsIn(YamlNode? play) => IsSame(Run?.Play.Node, play);

    /// <summary>The part of this use that is left when someone runs one of its callers alone.</summary>
    public RoleUse From(string caller) => new([.. Calls.Take(Calls.TakeWhile(call => call.Caller.Role != caller).Count() + 1)], null);

    /// <summary>The names that a call's loop, and those around it, bind.</summary>
    public static IEnumerable<string> LoopVariablesOf(RoleCall call) =>
        LoopsOf(call)
            .SelectMany(task => new[] { task["loop_control"]?["loop_var"]?.AsText ?? "item", task["loop_control"]?["index_var"]?.AsText })
            .OfType<string>();

    /// <summary>The values of each <c>loop_var</c> of a call, and of the includes around it. Only a literal list tells them.</summary>
    public static IEnumerable<GivenValue> LoopItemsOf(RoleCall call) =>
        from task in LoopsOf(call)
        let variable = task["loop_control"]?["loop_var"] as YamlScalar
        where variable is not null
        from item in (IEnumerable<YamlNode?>?)((task["loop"] ?? task["with_items"] ?? task["with_list"]) as YamlSequence)?.Items ?? [null]
        select new GivenValue(variable, item, ValueOrigin.CallVars) { Call = call };

    public static bool HasLoop(YamlMapping task) =>
        task.Entries.Any(entry => entry.Name == "loop" || entry.Name.StartsWith("with_", StringComparison.Ordinal));

    private static IEnumerable<YamlMapping> LoopsOf(RoleCall call) =>
        call.Around.Select(outer => (YamlNode)outer.Task.Node).Append(call.Node).OfType<YamlMapping>().Where(HasLoop);

    private static YamlNode? KeywordsOf(Enclosure outer) =>
        outer.Kind == EnclosureKind.Include ? outer.Task.Arguments["apply"] : outer.Task.Node;
}
