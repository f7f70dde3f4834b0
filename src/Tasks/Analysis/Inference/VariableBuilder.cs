using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Types;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Gathers all that is known of each name into a <see cref="Variable"/>.</summary>
internal sealed class VariableBuilder(
    RoleFlow flow,
    IReadOnlyList<EntryRun> runs,
    NameClassifier classifier,
    DescriptionFinder descriptions
)
{
    private readonly TypeInference types = new(flow);
    private readonly CallerValues callers = new(flow);

    private readonly ILookup<string, YamlEntry> arguments = runs.SelectMany(run => run.Calls)
        .SelectMany(call => call.Parameters.Entries.Concat(call.Caller.IsTest ? [] : call.Vars.Entries))
        .Concat(runs.SelectMany(run => run.Calls).Select(call => call.Caller.PlayVars).Distinct().SelectMany(vars => vars.Entries))
        .ToLookup(entry => entry.Name);

    private readonly ILookup<string, EntryRun> readers = runs.SelectMany(run => run.Summary.Reads, (run, read) => new { run, read.Name })
        .ToLookup(pair => pair.Name, pair => pair.run);

    private IReadOnlyList<RoleFlow>? callees;

    public Dictionary<string, Variable> BuildAll()
    {
        var variables = new List<Variable>();
        var inline = runs.SelectMany(run => run.Calls)
            .SelectMany(call => call.Parameters.Entries)
            .DistinctBy(entry => entry.Name)
            .ToDictionary(entry => entry.Name);
        foreach (
            var name in flow
                .Lazy.Names.Concat(flow.Facts.Names.Keys)
                .Concat(readers.Select(group => group.Key))
                .Concat(inline.Keys)
                .Distinct()
        )
        {
            var found = classifier.Classify(name);
            if (found?.Class != VariableClass.Input && inline.TryGetValue(name, out var parameter))
            {
                found = new Classification(
                    VariableClass.Input,
                    new Evidence("a call passes it as an inline parameter, which a spec has to list", parameter.Key.Location)
                );
            }

            if (found is not null)
            {
                variables.Add(Build(name, found));
            }
        }

        variables.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
        return variables.ToDictionary(variable => variable.Name);
    }

    private Variable Build(string name, Classification found)
    {
        var facts = flow.Facts.Names.GetValueOrDefault(name) ?? new NameFacts();
        var isOwn = found.Class is VariableClass.Input or VariableClass.Output;
        var usage = isOwn ? UsageOf(name, facts) : Usage.None;
        var given = arguments[name].Select(entry => entry.Value).ToList();
        var type =
            !isOwn ? new InferredType("raw", null, found.Reason)
            : facts.Assignments is [{ Kind: AssignmentKind.Register }, ..] && found.Class == VariableClass.Output
                ? new InferredType("dict", null, found.Reason)
            : types.Infer(new TypeQuestion(name, facts, usage, given, found.Reason.Location));
        var isStrict = type.Name is not ("str" or "path" or "raw") || readers[name].Any(run => run.Summary.ChoicesOf(name) is not null);
        if (found.Class == VariableClass.Input && isStrict && callers.Of(name, readers[name], !flow.Lazy.Has(name)) is [_, ..] lent)
        {
            given.AddRange(lent);
            type = types.Infer(new TypeQuestion(name, facts, usage, given, found.Reason.Location));
        }

        var choices = found.Class == VariableClass.Input ? ChoicesOf(name, given, ref type) : [];
        var description = isOwn ? descriptions.Of(name, type.Name, facts.Definitions) : new Description("", DescriptionSource.Phrase);
        return new Variable(name, found.Class, found.Reason)
        {
            Default = flow.Role.Defaults.Find(name),
            Definitions = facts.Definitions,
            Reads = (facts.Reads.Count > 0 ? facts.Reads : [.. ReadsInCallees(name)]).ConvertAll(site => new VariableRead(site)),
            Usage = usage,
            Assignments = facts.Assignments,
            Type = type,
            Choices = choices,
            Keys = (type.Name == "dict" ? usage.Keys : usage.Items?.Keys ?? usage.Keys) is [_, ..] keys
                ? [.. keys.Order(StringComparer.Ordinal)]
                : [],
            Words = description,
        };
    }

    private Usage UsageOf(string name, NameFacts facts)
    {
        var usage = Usage.None;
        foreach (var read in classifier.OutsideReadsOf(name))
        {
            usage = usage.And(read.Usage);
        }

        foreach (var site in facts.Reads)
        {
            usage = usage.And(site.Read.Demand.Usage);
        }

        return usage;
    }

    private IEnumerable<ReadSite> ReadsInCallees(string name) =>
        (
            callees ??= [
                .. flow.Graph.ReachableFrom(flow.Role.Folder).Where(folder => folder != flow.Role.Folder).Select(flow.Graph.FlowOf),
            ]
        ).SelectMany(callee => callee.Facts.Names.GetValueOrDefault(name)?.Reads ?? []);

    // Choices hold only if every entry point that reads the name enforces them, and every known value is among them.
    private IReadOnlyList<YamlNode> ChoicesOf(string name, List<YamlNode> given, ref InferredType type)
    {
        if (
            readers[name].FirstOrDefault()?.Summary.ChoicesOf(name) is not [_, _, ..] found
            || readers[name].Any(run => run.Summary.ChoicesOf(name) is null)
        )
        {
            return [];
        }

        var choices = new YamlSequence([.. found.DistinctBy(YamlValues.Canonical)]);
        var kinds = choices.Items.Select(choice => ((YamlScalar)choice).Kind).Distinct().ToList();
        var typeName = kinds switch
        {
            [ScalarKind.String] => "str",
            [ScalarKind.Int] => "int",
            _ => null,
        };
        var byDefault = (flow.Role.Vars.Find(name) ?? flow.Role.Defaults.Find(name))?.Value;
        var values = given.Where(value => value is not YamlScalar { IsTemplate: true }).Concat(byDefault is null ? [] : [byDefault]);
        if (
            typeName is null
            || choices.Items.Any(choice => YamlScalar.HasJinjaOpener(choice.AsText ?? ""))
            || values.Any(value => !choices.Items.Any(choice => YamlValues.Equal(choice, value)))
        )
        {
            return [];
        }

        type = type.Name == typeName ? type : new InferredType(typeName, null, type.Reason with { Text = "its choices have this type" });
        return choices.Items;
    }
}
