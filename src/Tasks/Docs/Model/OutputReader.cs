using AnsibleDoc.Analysis;
using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Docs.Model;

/// <summary>Makes page models of what an entry point sets.</summary>
internal sealed class OutputReader(AnalyzedRole analysis, Anchors anchors, Secrets secrets)
{
    private readonly OptionReader options = new(anchors, analysis.Role.Project.Root, secrets);
    private readonly TaskLocator tasks = new(analysis.Role);

    /// <summary>The outputs that the spec declares, then those that the analysis found.</summary>
    public List<OptionModel> Outputs(SpecEntryPoint listed, EntryPoint? found)
    {
        var inferred = (found?.Outputs ?? []).Where(variable =>
            !listed.Outputs.Contains(variable.Name) && !listed.Locals.Contains(variable.Name)
        );
        var computed = listed.Name == "main" ? analysis.Interface.ComputedOutputs.DistinctBy(output => output.Text) : [];
        return
        [
            .. Declared(listed.Outputs, listed, OptionKind.Output),
            .. inferred.Where(IsMeantForCaller).Select(variable => Inferred(variable, listed.Name)),
            .. computed.Select(output => Computed(output, listed.Name)),
        ];
    }

    public List<OptionModel> Locals(SpecEntryPoint listed) => [.. Declared(listed.Locals, listed, OptionKind.Local)];

    // A fact that the role itself never reads can only be for others. An unread register is more often a leftover.
    private static bool IsMeantForCaller(Variable variable) =>
        variable.Words.IsDeclaredOutput
        || variable.Words.IsAuthors
        || (variable.Reads.Count == 0 && variable.Assignments.Any(assignment => assignment.Kind == AssignmentKind.SetFact));

    private IEnumerable<OptionModel> Declared(OptionList declared, SpecEntryPoint listed, OptionKind kind)
    {
        var baseVersion = declared.Count == 0 ? null : OptionReader.BaseVersion(listed);
        return declared.DistinctBy(option => option.Name).Select(option => options.Read(option, listed.Name, kind, baseVersion));
    }

    private OptionModel Inferred(Variable variable, string entryPoint) =>
        new(variable.Name, variable.Name, anchors.Add(OptionKind.Output, entryPoint, [variable.Name]))
        {
            Description = variable.Words.IsAuthors
                ? RichText.Of(variable.Description, entryPoint)
                : Origin(variable.Assignments.ElementAtOrDefault(0)),
            IsDocumented = variable.Words.IsAuthors,
            Type = variable.LikelyType.Kind.ToName(),
            Elements = variable.LikelyType.ItemKind?.ToName(),
            Source = SourcePlace.FirstIn(analysis.Role, variable.Assignments.Select(assignment => assignment.Location)),
        };

    private OptionModel Computed(Evidence output, string entryPoint) =>
        new(output.Text, output.Text, anchors.Add(OptionKind.Output, entryPoint, [output.Text]))
        {
            Description = RichText.Of("A fact whose name this expression gives."),
            Type = "raw",
            Source = SourcePlace.FirstIn(analysis.Role, [output.Location]),
        };

    private RichText? Origin(Assignment? assignment) =>
        assignment is not null && TaskLocator.NameOf(tasks.At(assignment.Location)) is { } name
            ? RichText.Literal($"{(assignment.Kind == AssignmentKind.Register ? "The result of" : "Set by")} the task \"{name}\".")
            : null;
}
