using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Types;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Inference;

/// <summary>Gathers all that is known of each name into a <see cref="Variable"/>.</summary>
internal sealed class VariableBuilder(RoleContext context, NameClassifier classifier, DescriptionFinder descriptions)
{
    private readonly RoleFlow flow = context.Flow;
    private readonly TypeInference types = new(context.Flow);
    private readonly TypeFit fit = new(context.Flow, context.Values);

    private readonly ILookup<string, EntryContext> readers = context
        .Entries.SelectMany(entry => entry.Run.Summary.Reads, (entry, read) => new { entry, read.Name })
        .ToLookup(pair => pair.Name, pair => pair.entry);

    private IReadOnlyList<RoleFlow>? callees;

    public Dictionary<string, Variable> BuildAll()
    {
        var variables = new List<Variable>();
        var inline = context
            .Entries.SelectMany(entry => entry.Run.Calls)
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
        var variable = new Variable(name, found.Class, found.Reason)
        {
            Default = flow.Role.Defaults.Find(name),
            Definitions = facts.Definitions,
            Reads = (facts.Reads.Count > 0 ? facts.Reads : [.. ReadsInCallees(name)]).ConvertAll(site => new VariableRead(site)),
            Assignments = facts.Assignments,
            Type = new InferredType(OptionType.Raw, null, found.Reason),
        };
        return found.Class switch
        {
            VariableClass.Input => AsInput(variable, new TypeQuestion(name, facts, UsageOf(name, facts), found.Reason.Location)),
            VariableClass.Output => AsOutput(variable, new TypeQuestion(name, facts, UsageOf(name, facts), found.Reason.Location)),
            _ => variable,
        };
    }

    private static IReadOnlyList<string> KeysOf(Usage usage, InferredType type) =>
        [.. (type.Kind == OptionType.Dict ? usage.Keys : usage.Items?.Keys ?? usage.Keys).Order(StringComparer.Ordinal)];

    private Variable AsOutput(Variable variable, TypeQuestion question)
    {
        var type = variable.Assignments is [{ Kind: AssignmentKind.Register }, ..]
            ? new InferredType(OptionType.Dict, null, variable.Reason)
            : types.Infer(question).Likely;
        return variable with
        {
            Usage = question.Usage,
            Type = type,
            Keys = KeysOf(question.Usage, type),
            Words = descriptions.Of(variable.Name, type.Kind.ToName(), variable.Definitions),
        };
    }

    private Variable AsInput(Variable variable, TypeQuestion question)
    {
        var name = variable.Name;
        var supplied = context.Values.Supplied(name);
        question = question with { Default = variable.Default?.Value ?? supplied?.Value, Given = EvidenceFor(name) };
        var supplier = supplied is not null && flow.Role.Project.Named(supplied.Role!) is { } folder ? flow.Graph.RoleOf(folder) : null;
        if (supplier is not null)
        {
            flow.Role.Reader.DependOn(supplied!.Location.Path);
        }

        var inferred = types.Infer(question);
        var words = descriptions.Of(name, inferred.Likely.Kind.ToName(), variable.Definitions, supplier);
        var (safe, likely) = fit.Fit(inferred, question, words);
        variable = variable with
        {
            Usage = question.Usage,
            Type = safe,
            LikelyType = likely,
            Keys = KeysOf(question.Usage, likely),
            Words = words,
            Supplier = supplied?.Role,
        };
        return WithChoices(variable, question);
    }

    private Variable WithChoices(Variable variable, TypeQuestion question)
    {
        var name = variable.Name;
        var choices = ChoiceInference.Enforced(name, readers[name].Select(entry => entry.Run), Precedence.InRole(flow.Role, name)?.Value);
        if (choices.Count == 0)
        {
            return variable;
        }

        var kind = ChoiceInference.TypeOf(choices)!.Value;
        var type = variable.Type.Kind == kind ? variable.Type : question.Is(kind, TypeBasis.Use, "its choices have this type");

        // Main lists every default, even one that only another entry point enforces.
        var listing = context.Entries.Where(entry => Lists(entry, name));
        var isAlwaysChecked = listing.All(entry => entry.Uses.CutShort is null);
        var isCertain =
            listing.All(entry => entry.Run.Summary.ChoicesOf(name) is not null)
            && question.Given.All(given =>
                ChoiceInference.Holds(choices, given.Value) || (isAlwaysChecked && IsComputedAndPresent(given.Value))
            )
            && question.Facts.AssignedValues.TrueForAll(value => ChoiceInference.Holds(choices, value))
            && (isAlwaysChecked || listing.All(entry => entry.Uses.All.Count > 0));
        return isCertain
            ? variable with
            {
                Type = type,
                LikelyType = type,
                Choices = choices,
            }
            : variable with
            {
                LikelyType = type,
                EnforcedChoices = choices,
            };
    }

    private bool IsComputedAndPresent(YamlNode? value) =>
        value is YamlScalar { IsTemplate: true } text && !flow.Jinja.Template(text).Scan.Reads.Exists(read => read.Name == "omit");

    private bool Lists(EntryContext entry, string name) =>
        entry.Run.Summary.Find(name) is not null
        || (entry.Run.Name == "main" && flow.Lazy.Has(name))
        || entry.Run.Calls.Any(call => call.Parameters.Find(name) is not null);

    // An option is fitted to the project's values when it is first written. After that, a value that it refuses is a finding, and no evidence.
    private List<GivenValue> EvidenceFor(string name)
    {
        List<GivenValue> given =
        [
            .. context.Values.InForce(name),
            .. context.Values.LoopItems(name),
            .. context.Values.Computed.Of(name),
            .. context.Values.MayBeLoaded(name),
            .. context.Values.Shown(name),
        ];
        if (given.Count == 0 || context.FitsAgain)
        {
            return given;
        }

        var written = context
            .Entries.Where(entry =>
                Lists(entry, name) && (entry.ChangesRun is null || flow.Role.WrittenSpec.Find(entry.Run.Name) is not null)
            )
            .Select(entry => flow.Role.WrittenSpec.FindOption(entry.Run.Name, name))
            .ToList();
        bool IsRefused(GivenValue value) =>
            value is { IsSoft: false, Value: { } node }
            && written.Count > 0
            && written.TrueForAll(option => option is not null && !ValueCheck.Passes(node, option));
        return given.FindAll(value => !IsRefused(value));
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
        (callees ??= [.. flow.WithCallees().Skip(1)]).SelectMany(callee => callee.Facts.Names.GetValueOrDefault(name)?.Reads ?? []);
}
